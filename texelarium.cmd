@echo off
rem Runs Texelarium. Beside its sources, it first builds the jar if that is missing or stale.
setlocal
set "TEXELARIUM_HOME=%~dp0"
rem The short form, since Java cannot find a jar whose path has letters outside the code page.
set "JAR=%~sdp0target\texelarium.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
    echo texelarium: Java was not found; install Java 17 or newer 1>&2
    exit /b 1
)
if not exist "%~dp0pom.xml" set "JAR=%~sdp0texelarium.jar"
if not exist "%~dp0pom.xml" goto run
if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:TEXELARIUM_HOME; $built = (Get-Item target\texelarium.jar).LastWriteTime; $sources = @(Get-Item pom.xml) + (Get-ChildItem -Recurse src\main, assets, matdefs); if ($sources | Where-Object { $_.LastWriteTime -gt $built -and $_.LastWriteTime -le (Get-Date) }) { exit 1 }"
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
    echo texelarium: Maven is needed for the first build; install it and try again 1>&2
    exit /b 1
)
echo Building Texelarium ^(the first time takes about two minutes^)... 1>&2
pushd "%TEXELARIUM_HOME%"
if not exist target mkdir target
if exist target\texelarium.jar del target\texelarium.jar 2>nul
if exist target\texelarium.jar (
    echo texelarium: cannot build while another Texelarium is running; close it and try again 1>&2
    exit /b 1
)
if exist target\classes rmdir /s /q target\classes
call mvn -B -q -Dquick -Dmaven.test.skip package >target\build.log 2>&1
set "BUILD_STATUS=%ERRORLEVEL%"
popd
if not "%BUILD_STATUS%"=="0" (
    findstr ERROR "%TEXELARIUM_HOME%target\build.log" 1>&2
    echo texelarium: the build failed ^(it needs JDK 17 or newer^); its output is in target\build.log 1>&2
    exit /b 1
)

:run
set "COLLECTOR="
if not defined JAVA_OPTS set "COLLECTOR=-XX:+UseSerialGC"
rem The optimising compiler would take a core for the first seconds; these keep it for what is really hot.
set "TIERS=-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000"
"%JAVA%" -Dsun.misc.unsafe.memory.access=allow -XX:MaxRAMPercentage=50 -XX:MetaspaceSize=128m %TIERS% %COLLECTOR% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
