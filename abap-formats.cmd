@echo off
rem Runs abap-formats from a checkout. Builds it first if the build is missing, or the sources have changed since.
setlocal DisableDelayedExpansion
set "TARGET=%~dp0runtime\launcher\target"

rem Batch cannot compare two dates, so the sizes and times of the sources are summed up in one number.
pushd "%~dp0"
set "LIST=%TEMP%\abap-formats-sources-%RANDOM%.txt"
call :listSources >"%LIST%"
set "SUM=0"
for /f "usebackq tokens=1" %%a in ("%LIST%") do set /a "SUM=(SUM*31+%%a) %% 10000019"
for /f "usebackq tokens=2-6 delims=/.-: " %%a in ("%LIST%") do set /a "SUM=(SUM*31+1%%a+1%%b*7+1%%c*13+1%%d*61+1%%e) %% 10000019" 2>nul
del "%LIST%"
set "STAMP=%TARGET%\built-%SUM%"
if exist "%STAMP%" if exist "%TARGET%\abap-formats\bin\abap-formats.cmd" goto run

set "MAVEN="
for %%M in (mvn.cmd) do set "MAVEN=%%~$PATH:M"
if defined MAVEN goto build
>&2 echo error: abap-formats must be built, which needs Maven and a JDK 25 or later.
goto failed

:build
>&2 echo Building abap-formats. The first time, this takes a few minutes.
call mvn.cmd --batch-mode --no-transfer-progress package -DskipTests --projects runtime/launcher --also-make <nul 1>&2
if errorlevel 1 goto failed
del /q "%TARGET%\built-*" 2>nul
type nul >"%STAMP%"

:run
popd
endlocal
"%~dp0runtime\launcher\target\abap-formats\bin\abap-formats.cmd" %*

:failed
popd
exit /b 2

:listSources
for %%F in (pom.xml bnd.bnd) do echo %%~zF %%~tF
for /d %%M in (api\* *-bundle runtime\*) do call :listModule %%M
exit /b

:listModule
if not exist %1\src\main exit /b
for %%F in (%1\*.xml %1\*.bnd) do echo %%~zF %%~tF
for /r %1\src\main %%F in (*) do echo %%~zF %%~tF
exit /b
