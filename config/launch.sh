# The end of ./wirefield and of the archive's bin/wirefield. They set $java, $jar, and the folders $config and $checkout.
# shellcheck shell=sh disable=SC2154

# Under the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

# Class-data sharing: the classes of a typical run are parsed once. The program works without the archive.
# An archive fits one JVM only. Its stamp has that JVM's time of change, which the shell compares without a process.
case $java in
  */*) ;;
  *) java=$(command -v "$java") ;;
esac
classes=
for stamp in "${jar%/*}"/classes-*.stamp; do
  # shellcheck disable=SC3013 # Every shell in use has -nt.
  if [ -e "$stamp" ] && [ ! "$stamp" -nt "$java" ] && [ ! "$java" -nt "$stamp" ]; then classes=${stamp%.stamp}.jsa; fi
done
if [ -z "$classes" ] && [ -w "${jar%/*}" ]; then
  classes=${jar%/*}/classes-$(date -r "$java" +%s 2>/dev/null || echo any).jsa
  if [ ! -e "$classes" ]; then
    "$java" @"$config/jvm.options" -XX:ArchiveClassesAtExit="$classes.$$" -cp "$jar" \
      org.wirefield.cli.internal.Rehearsal >/dev/null 2>&1 </dev/null || true
    { touch "$classes.$$" && mv -f "$classes.$$" "$classes"; } 2>/dev/null || true
  fi
  touch -r "$java" "${classes%.jsa}.stamp" 2>/dev/null || true
fi
if [ -s "$classes" ]; then sharing=-XX:SharedArchiveFile=$classes; else sharing=-Xshare:auto; fi
if [ -t 2 ]; then terminal=true; else terminal=false; fi

# OpenBLAS's idle threads spin for 2^28 cycles by default, and a native matrix gains from large pages as the heap does.
export OPENBLAS_THREAD_TIMEOUT="${OPENBLAS_THREAD_TIMEOUT:-18}" GLIBC_TUNABLES="${GLIBC_TUNABLES:-glibc.malloc.hugetlb=1}"

set -- -jar "$jar" "$@"
if [ "${3:-}" = server ]; then
  # shellcheck disable=SC3045 # -f is the one limit that POSIX names.
  set -- -Dwirefield.config="$config" -Dwirefield.checkout="$checkout" -Dwirefield.limits="$(umask && ulimit -f)" "$@"
fi

# The workbench stays, and solves the same model again and again.
if [ "${3:-}" = open ]; then options=server.options; else options=jvm.options; fi

set -f
# shellcheck disable=SC2086 # WIREFIELD_JAVA_OPTS is a list of words.
exec "$java" "$sharing" @"$config/$options" -Dwirefield.terminal=$terminal ${WIREFIELD_JAVA_OPTS:-} "$@"
