# Runs Wirefield from PowerShell, where wirefield.cmd would let cmd reread the < > and % of the arguments.
# JAVA_HOME chooses the JVM, and WIREFIELD_JAVA_OPTS adds options for it.
$root = Split-Path -Parent $PSScriptRoot
$java = if ($env:JAVA_HOME) { Join-Path $env:JAVA_HOME 'bin/java' } else { 'java' }
if (-not (Get-Command $java -ErrorAction SilentlyContinue)) {
    [Console]::Error.WriteLine('wirefield: Java was not found; install Java 17 or newer, or set JAVA_HOME')
    exit 3
}
$options = @("@$root/config/jvm.options", '-Dwirefield.client=true', "-Dwirefield.config=$root/config")
$options += @(-split "$env:WIREFIELD_JAVA_OPTS")
& $java @options -jar "$root/lib/wirefield.jar" @args
exit $LASTEXITCODE
