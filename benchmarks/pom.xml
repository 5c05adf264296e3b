<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.radiation</groupId>
    <artifactId>radiation-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>radiation-benchmarks</artifactId>
  <description>The commands that measure accuracy and speed, and that fit the worldwide coefficients. Not released.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.radiation</groupId>
      <artifactId>radiation-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.radiation</groupId>
      <artifactId>radiation-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>radiation-benchmarks</finalName>
  </build>
</project>
