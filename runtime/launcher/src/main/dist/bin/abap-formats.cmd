@echo off
rem Starts abap-formats. JAVA_HOME picks the Java, and JAVA_OPTS reaches it.
setlocal

set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo error: No Java was found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2

:run
"%JAVA%" -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow -Djdk.console=java.base %JAVA_OPTS% -jar "%~dp0lib\abap-formats-launcher.jar" %*
exit /b %ERRORLEVEL%
