@echo off
rem Double-click this file for a command prompt in which sprocketgen's commands work.
call "%~dp0open-page.bat" terminal
