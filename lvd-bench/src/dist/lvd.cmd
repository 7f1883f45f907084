@echo off
rem Runs LvD on Windows. JAVA_HOME picks the Java; LVD_JAVA_OPTS adds JVM options such as -Xmx8g.
setlocal
for %%F in ("%~dp0..") do set "LVD_HOME=%%~fF"

if defined JAVA_HOME (
  set "LVD_JAVA=%JAVA_HOME%\bin\java.exe"
) else (
  for %%F in (java.exe) do set "LVD_JAVA=%%~$PATH:F"
)
if not exist "%LVD_JAVA%" (
  echo lvd: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 2
)

"%LVD_JAVA%" "@%LVD_HOME%\bin\jvm.options" "-Dlvd.home=%LVD_HOME%" %LVD_JAVA_OPTS% -jar "%LVD_HOME%\lvd.jar" %*
exit /b %ERRORLEVEL%
