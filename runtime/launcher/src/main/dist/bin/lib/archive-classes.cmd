@echo off
rem Runs the commands of warm-up.gogo, and has the Java in ABAP_FORMATS_JAVA archive the classes that they load as
rem ABAP_FORMATS_ARCHIVE (class-data sharing). ABAP_FORMATS_LIB is this folder.
setlocal DisableDelayedExpansion
set "WORK=%ABAP_FORMATS_ARCHIVE%.part"
for %%F in ("%ABAP_FORMATS_ARCHIVE%") do set "CACHE=%%~dpF"
mkdir "%CACHE%" 2>nul
if exist "%CACHE%" goto lock
>&2 echo error: "%CACHE%" cannot be written. Name another folder in ABAP_FORMATS_CACHE.
exit /b 2

:lock
rem Only one run at a time can write to this file, and a killed one lets go of it.
set "RESULT=0"
call :make >"%CACHE%lock"
exit /b %RESULT%

:make
if exist "%WORK%" rmdir /s /q "%WORK%"
mkdir "%WORK%\formats"
rem Only the formats that came with the program run here, unasked.
copy /y "%ABAP_FORMATS_LIB%\..\..\formats\abap-formats-*.jar" "%WORK%\formats" >nul
xcopy "%ABAP_FORMATS_LIB%\..\..\example" "%WORK%\example" /e /h /i /q /y >nul
set "ABAP_FORMATS_PATH=formats"
set "JAVA_TOOL_OPTIONS="
set "JDK_JAVA_OPTIONS="
set "_JAVA_OPTIONS="
pushd "%WORK%"
"%ABAP_FORMATS_JAVA%" -XX:ArchiveClassesAtExit=classes.jsa -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData "-Djava.io.tmpdir=%WORK%" -Dfile.encoding=UTF-8 -jar "%ABAP_FORMATS_LIB%\abap-formats-launcher.jar" shell <"%ABAP_FORMATS_LIB%\warm-up.gogo" >nul 2>&1
set "STATUS=%ERRORLEVEL%"
popd

rem A Java that crashed or was killed may have left half an archive. An empty one says that this Java makes none.
set "RESULT=2"
if %STATUS% geq 0 if %STATUS% leq 2 set "RESULT=0"
if %RESULT%==2 >&2 echo error: Java ended with status %STATUS% while it made "%ABAP_FORMATS_ARCHIVE%".
if %RESULT%==2 goto tidy
if not exist "%WORK%\classes.jsa" type nul >"%WORK%\classes.jsa"
move /y "%WORK%\classes.jsa" "%ABAP_FORMATS_ARCHIVE%" >nul

:tidy
rmdir /s /q "%WORK%"
pushd "%CACHE%"
for /f "skip=6" %%F in ('dir /b /a-d /o-d *.jsa 2^>nul') do for /f "delims=0123456789" %%R in ("%%F") do if "%%R"==".jsa" del /f /q "%%F" 2>nul
popd
exit /b
