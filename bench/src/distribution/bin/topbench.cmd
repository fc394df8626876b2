@echo off
rem Runs an installed topbench. It honours JAVA_HOME, JAVA_OPTS and TOPBENCH_CLASSPATH.
setlocal DisableDelayedExpansion

set "TOPBENCH_JAVA=java.exe"
if defined JAVA_HOME set "TOPBENCH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%TOPBENCH_JAVA%" goto run
where /q java.exe && if not defined JAVA_HOME goto run
echo topbench: Java was not found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 2

:run
set "TOPBENCH_JARS=%~dp0..\lib\topbench.jar"
if defined TOPBENCH_CLASSPATH set "TOPBENCH_JARS=%TOPBENCH_JARS%;%TOPBENCH_CLASSPATH%"
rem Java 24 and later warn of JMH's use of sun.misc.Unsafe.
"%TOPBENCH_JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -cp "%TOPBENCH_JARS%" org.topbench.bench.cli.Topbench %*
exit /b %ERRORLEVEL%
