@echo off
rem Wirefield in place of the Fortran NEC-2D, for 4nec2 and NECBOL.
call "%~dp0..\bin\wirefield.cmd" engine --layout nec2d %*
exit /b %ERRORLEVEL%
