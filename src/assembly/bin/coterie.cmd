@echo off
rem Runs Coterie's command line. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

rem Asking Java for its version takes time, so one that has passed is remembered.
set "cache=%~dp0..\cache"
set "passed="
if exist "%cache%\java.txt" set /p passed=<"%cache%\java.txt"
if defined passed set "passed=%passed:"=%"
if "%passed%"=="%java%" goto run
"%java%" -version <nul >nul 2>&1 || goto missing
"%java%" -version <nul 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul || goto older
mkdir "%cache%" >nul 2>&1
(>"%cache%\java.txt" echo "%java%") 2>nul

:run
rem Java's own messages must stay off standard output, which may hold JSON.
set "options=-XX:MaxRAMPercentage=75 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable -XX:Tier3BackEdgeThreshold=3000"
rem The graph lives in a few large arrays, so the old generation gets most of the heap.
set | findstr /i /r "JAVA_[A-Z_]*=.*+Use.*GC" >nul || set "options=%options% -XX:+UseParallelGC -XX:NewRatio=5"

rem The output is UTF-8, so the console is switched to it for the run. chcp would swallow piped input.
set "codepage="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "codepage=%%p"
if defined codepage chcp 65001 <nul >nul
"%java%" %options% -Dfile.encoding=UTF-8 %JAVA_OPTS% -jar "%~dp0..\lib\coterie-cli.jar" %*
set "status=%errorlevel%"
if defined codepage chcp %codepage% <nul >nul

if not "%status%"=="9009" exit /b %status%

:missing
echo Error: Coterie needs Java 17 or later, but "%java%" was not found. Check JAVA_HOME. 1>&2
exit /b 1

:older
echo Error: Coterie needs Java 17 or later, but "%java%" is older. Check JAVA_HOME. 1>&2
exit /b 1
