@echo off
rem Starts abap-formats. JAVA_HOME picks the Java, and JAVA_OPTS reaches it.
rem ABAP_FORMATS_CACHE is the folder for the archive of classes that shortens the start, or "off".
rem ABAP_FORMATS_RESIDENT is "on" or "off": whether a background process runs the commands.
rem A path may hold ampersands and brackets, so each stands in quotes, and none is expanded inside a block.
setlocal DisableDelayedExpansion

set "ABAP_FORMATS_LIB=%~dp0lib"
set "ABAP_FORMATS_JAVA="
if defined JAVA_HOME goto fromHome
for %%J in (java.exe) do set "ABAP_FORMATS_JAVA=%%~$PATH:J"
goto checkJava
:fromHome
set "ABAP_FORMATS_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:checkJava
if not defined ABAP_FORMATS_JAVA goto noJava
if exist "%ABAP_FORMATS_JAVA%" goto findCache
:noJava
>&2 echo error: No Java was found. Install Java 25 or later, or point JAVA_HOME at it.
exit /b 2

:findCache
set "WARM_UP="
if "%~1"=="--warm-up" set "WARM_UP=1"
set "SHARING=-Xshare:auto"
set "CACHE=%ABAP_FORMATS_CACHE%"
if not defined CACHE if defined LOCALAPPDATA set "CACHE=%LOCALAPPDATA%\abap-formats"
if not defined CACHE set "CACHE=off"
if "%CACHE%"=="off" if defined WARM_UP exit /b 0
if "%CACHE%"=="off" goto run

rem An archive fits one Java and one set of jars. The first run makes it in the background, for those that follow.
set "KEY=0"
for %%F in ("%ABAP_FORMATS_JAVA%") do call :addToKey %%~zF "%%~tF"
pushd "%~dp0.."
for %%F in (bin\lib\abap-formats-launcher.jar bundles\abap-formats-*.jar) do call :addToKey %%~zF "%%~tF"
popd
for %%F in ("%CACHE%\%KEY%.jsa") do set "ABAP_FORMATS_ARCHIVE=%%~fF"
if defined WARM_UP goto warmUp
if not exist "%ABAP_FORMATS_ARCHIVE%" goto makeLater
for %%F in ("%ABAP_FORMATS_ARCHIVE%") do if %%~zF gtr 0 set "SHARING=-XX:SharedArchiveFile=%%~F"
goto run
:makeLater
pushd "%ABAP_FORMATS_LIB%"
start "" /b /low cmd /d /c .\archive-classes.cmd <nul >nul 2>&1
popd

:run
rem Most runs last a second: too short for the optimising compiler to pay.
set "TUNING=-XX:TieredStopAtLevel=1"
if "%~1"=="shell" set "TUNING="
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "TUNING=%TUNING% -XX:+UseSerialGC -Xmn32m"
"%ABAP_FORMATS_JAVA%" -Xlog:disable -XX:-UsePerfData %TUNING% "%SHARING%" -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow -Djdk.console=java.base %JAVA_OPTS% -jar "%ABAP_FORMATS_LIB%\abap-formats-launcher.jar" %*
exit /b %ERRORLEVEL%

:warmUp
pushd "%ABAP_FORMATS_LIB%"
call .\archive-classes.cmd
set "STATUS=%ERRORLEVEL%"
popd
exit /b %STATUS%

:addToKey
rem The order of a date's parts does not matter, and the 1 keeps a leading zero from meaning octal.
set /a "KEY=(KEY*31+%1) %% 10000019"
for /f "tokens=1-5 delims=/.-: " %%a in (%2) do set /a "KEY=(KEY*31+1%%a+1%%b*7+1%%c*13+1%%d*61+1%%e) %% 10000019" 2>nul
exit /b
