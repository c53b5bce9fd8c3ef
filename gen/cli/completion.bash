# Bash completion for pici. The options and their words come from `pici --help`.

# The words under "A $2 is one of:".
_pici_listed() {
    "$1" --help | awk -v heading="A $2 is one of:" '!/^ / { on = $0 == heading; next } on'
}

# The values of the option $2, or failure if it takes a file name.
_pici_values() {
    local word
    case $2 in
    --backend) echo direct table ;;
    --layout) echo auto single split ;;
    --parse-format) echo sexp json ;;
    --color) echo always never auto ;;
    --feature) echo caret fixit syntax-only no-caret all none ;;
    --report | -r) _pici_listed "$1" REPORT ;;
    --disable-pass) _pici_listed "$1" PASS ;;
    --limit) for word in $(_pici_listed "$1" LIMIT); do echo "$word="; done ;;
    --warnings)
        echo all none error
        for word in $(_pici_listed "$1" WARNING); do echo "$word no-$word"; done
        ;;
    *) return 1 ;;
    esac
}

_pici() {
    local current=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} words
    # Bash cuts --option=value into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if words=$(_pici_values "$1" "$option"); then
        COMPREPLY=($(compgen -P "${current%"${current##*,}"}" -W "$words" -- "${current##*,}"))
    elif [[ $current == -W* ]]; then
        COMPREPLY=($(compgen -P -W -W "$(_pici_values "$1" --warnings)" -- "${current#-W}"))
    elif [[ $current == -* ]]; then
        words=$("$1" --help | grep -Eo -e '--[a-z][a-z-]*=?' | sort -u)
        COMPREPLY=($(compgen -W "$words" -- "$current"))
    else
        COMPREPLY=()
    fi
    if [[ ${COMPREPLY[0]-} == *= ]]; then
        compopt -o nospace 2>/dev/null
    fi
    return 0
}

complete -o default -F _pici pici
