@echo off
rem Runs Wirefield on Windows. JAVA_HOME chooses the JVM, and WIREFIELD_JAVA_OPTS adds options for it.
setlocal
set "WIREFIELD_JAVA=java"
if defined JAVA_HOME set "WIREFIELD_JAVA=%JAVA_HOME%\bin\java"
"%WIREFIELD_JAVA%" "@%~dp0..\config\jvm.options" -Dwirefield.client=true "-Dwirefield.config=%~dp0..\config" %WIREFIELD_JAVA_OPTS% -jar "%~dp0..\lib\wirefield.jar" %*
set "WIREFIELD_EXIT=%ERRORLEVEL%"
if "%WIREFIELD_EXIT%"=="9009" goto missing
exit /b %WIREFIELD_EXIT%

:missing
echo wirefield: Java was not found; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 3
