@echo off
rem Starts radiation from its installed folder. JAVA_HOME chooses the Java, and JAVA_OPTS adds options such as -Xmx256m.
setlocal
set "RADIATION_HOME=%~dp0.."
set "RADIATION_JAVA=java"
if defined JAVA_HOME set "RADIATION_JAVA=%JAVA_HOME%\bin\java.exe"

"%RADIATION_JAVA%" -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% "-Dradiation.plugins=%RADIATION_HOME%\plugins" -cp "%RADIATION_HOME%\lib\*" org.radiation.cli.Main %*
exit /b %ERRORLEVEL%
