# Hands the command to the resident server, if one of this build is running, and exits as the command does.
# Otherwise it does nothing. The launchers set $jar. The protocol is described in Request.java and Frame.java.
# A process costs as much as a small solve, so this starts none: it uses only what the shell has built in.
# shellcheck shell=sh disable=SC2154

# Follows the server's frames on descriptor 8, and replies on 9. Returns if the command is to run by itself.
converse() {
  command exec 9<>"$slot.in" || return 0
  IFS= read -r frame <&8 && [ "$frame" = wirefield ] || return 0
  if [ -t 2 ]; then terminal=true; else terminal=false; fi
  {
    umask
    # shellcheck disable=SC3045 # -f is the one limit that POSIX names.
    ulimit -f
    printf '\000%s' "${JAVA_HOME:-}" "${WIREFIELD_JAVA_OPTS:-}" "$PWD" $terminal $# "$@" ''
  } >&9
  written=y committed=
  trap '' PIPE
  while IFS= read -r frame <&8; do
    case $frame in
      x*) exit "${frame#?}" ;;
      o*) printf '%s\n' "${frame#?}" 2>/dev/null || written=n ;;
      O*) printf '%s' "${frame#?}" 2>/dev/null || written=n ;;
      e*) printf '%s\n' "${frame#?}" >&2 || true ;;
      E*) printf '%s' "${frame#?}" >&2 || true ;;
      f) cat "$slot.data" 2>/dev/null 8<&- 9>&- || written=n ;;
      \?) echo $written >&9 ;;
      # In a UTF-8 locale bash would take a Latin-1 letter and the line end after it for one character.
      i) if LC_ALL=C IFS= read -r line; then printf 'l%s\n' "$line" >&9; else printf 'z%s\n' "${line:-}" >&9; fi ;;
      *) break ;;
    esac
    case $frame in [oOfi]*) committed=yes ;; esac
  done
  trap - PIPE
  [ -n "$committed" ] || return 0
  echo "wirefield: the server ended during this command; run it again" >&2
  exit 3
}

hand_over() {
  folder=${WIREFIELD_SERVER_DIR:-${HOME:-}/.wirefield/server}
  # shellcheck disable=SC3013,SC3067 # Every shell in use has -ef and -O.
  [ -O "$folder/server" ] && { read -r pid && IFS= read -r served; } 2>/dev/null <"$folder/server" &&
    [ "$served" -ef "$jar" ] && [ -O "$folder/$pid" ] && kill -0 "$pid" 2>/dev/null || return 0
  for number in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16; do
    slot=$folder/$pid/$number
    # With -C only one client can create the claim.
    set -C
    if [ -p "$slot.in" ] && echo $$ 2>/dev/null >"$slot.claim"; then
      set +C
      # Opening a pipe both ways first never waits, even for a server that has died.
      # shellcheck disable=SC2094
      converse "$@" 9<>"$slot.out" 8<"$slot.out" || true
      break
    fi
    set +C
  done
}

hand_over "$@"
