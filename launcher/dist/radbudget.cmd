@echo off
rem Runs RadBudget with Java 17 or later. docs\installing.md lists the variables that it reads.
setlocal
set "JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" (set "JAVA=%JAVA_HOME%\bin\java.exe" & goto run)
where java >nul 2>nul && goto run
echo RadBudget needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b 2

:run
set "PRODUCT=%~dp0."
set "COMPILER="
if "%~1"=="batch" set "COMPILER=-XX:TieredStopAtLevel=1"
rem The output is UTF-8.
chcp 65001 >nul
"%JAVA%" -Xshare:auto -Xlog:disable -XX:+UseSerialGC -XX:-UsePerfData ^
  -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow ^
  -XX:Tier4InvocationThreshold=50000 -XX:Tier4MinInvocationThreshold=6000 ^
  -XX:Tier4CompileThreshold=150000 -XX:Tier4BackEdgeThreshold=400000 %COMPILER% ^
  -Dfile.encoding=UTF-8 "-Dradbudget.distribution=%PRODUCT%" %RADBUDGET_JAVA_OPTIONS% ^
  -cp "%PRODUCT%\lib\*" org.radbudget.launcher.Main %*
exit /b %ERRORLEVEL%
