@echo off
rem Double-click this file to open sprocketgen's page. The first time, it installs what it needs.
setlocal
title sprocketgen
if not exist "%~dp0launcher\start.py" goto not_extracted

rem Any Python from 3.6 on can run start.py, which then looks for one that fits. Older ones lack `secrets`.
set python=py -3
call %python% -c "import secrets" >nul 2>nul
if %errorlevel% equ 0 goto run
set python=python
call %python% -c "import secrets" >nul 2>nul
if %errorlevel% equ 0 goto run

chcp 65001 >nul
type "%~dp0launcher\no-python.txt"
goto failed

:not_extracted
echo Extract the whole zip file first, and open this file in the extracted folder.
echo Hay giai nen toan bo tep zip truoc, roi mo tep nay trong thu muc vua giai nen.
goto failed

:run
pushd "%~dp0"
call %python% launcher\start.py %*
if %errorlevel% equ 0 exit /b 0

:failed
pause
exit /b 1
