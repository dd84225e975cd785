@echo off
rem Wirefield in place of nec2c, for SimNEC, AntennaSim and scripts.
call "%~dp0..\bin\wirefield.cmd" engine --layout nec2c %*
exit /b %ERRORLEVEL%
