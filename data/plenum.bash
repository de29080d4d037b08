# Bash completion for plenum. Commands, options and their choices come from the program's own help.

_plenum_help() {
    LC_ALL=C "${words[0]/#\~/$HOME}" "$@" --help 2>/dev/null
}

_plenum_offer() {
    mapfile -t COMPREPLY < <(compgen -W "$1" -- "$cur")
}

_plenum() {
    # shellcheck disable=SC2034 # _init_completion sets them all.
    local cur prev words cword split
    _init_completion -s || return

    if ((cword == 1)); then
        _plenum_offer "--help --version $(_plenum_help | sed -nE 's/^  ([a-z]+) .*/\1/p')"
        return
    fi

    # Some commands go on with one of several words, which may have options of its own.
    local help kinds value
    help=$(_plenum_help "${words[1]}")
    kinds=$(sed -nE 's/^  plenum .*\] [a-z]+ ([a-z]+(\|[a-z]+)+) .*/\1/p' <<<"$help")
    if ((cword > 2)) && [[ -n $kinds && "|$kinds|" == *"|${words[2]}|"* ]]; then
        help=$(_plenum_help "${words[@]:1:2}")
    fi
    [[ $prev =~ ^-[a-z-]+$ ]] &&
        value=$(sed -nE "s/^  (-., )?$prev(, --[a-z-]+)?=([^ ]+).*/\3/p" <<<"$help")

    if [[ $value == *'|'* ]]; then
        _plenum_offer "${value//|/ }"
    elif [[ $value =~ ^(FILE2?|OUT|SCRIPT)$ ]]; then
        _filedir
    elif [[ -n $value ]]; then
        COMPREPLY=()
    elif [[ $cur == -* ]]; then
        _plenum_offer "$(sed -nE 's/^  (-., )?(--[a-z-]+).*/\2/p' <<<"$help")"
    elif ((cword == 2)) && [[ -n $kinds ]]; then
        _plenum_offer "${kinds//|/ }"
    else
        _filedir
    fi
}

complete -F _plenum plenum
