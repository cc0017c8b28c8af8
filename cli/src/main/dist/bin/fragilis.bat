@echo off
rem Runs Fragilis with the Java of JAVA_HOME, or else of PATH. FRAGILIS_OPTS holds further JVM options, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem Fragilis writes UTF-8.
chcp 65001 >nul 2>&1 <nul

rem The quick compiler alone starts faster; only number crunching repays the optimising one.
set "COMPILER=-XX:TieredStopAtLevel=1"
for %%c in (scenario risk motion capacity run) do if "%~1"=="%%c" set "COMPILER=-XX:+TieredCompilation"

"%JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -XX:+UseSerialGC -Xms256m -XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xlog:disable %COMPILER% ^
  %FRAGILIS_OPTS% -jar "%~dp0..\lib\fragilis-cli.jar" %*
exit /b %ERRORLEVEL%
