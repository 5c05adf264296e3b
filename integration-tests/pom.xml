<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.radiation</groupId>
    <artifactId>radiation-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>radiation-integration-tests</artifactId>
  <description>Tests that span modules. Never published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.radiation</groupId>
      <artifactId>radiation-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.radiation</groupId>
      <artifactId>radiation-models-global</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.radiation</groupId>
      <artifactId>radiation-models-diffuse</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.radiation</groupId>
      <artifactId>radiation-fitting</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
