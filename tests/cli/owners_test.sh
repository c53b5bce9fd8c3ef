# Outputs in folders that several users share. Only the superuser can set these cases up.
. "$(dirname "$0")/lib.sh"

OWNER=4001 GUEST=4002 TEAM=4100

# as USER COMMAND...
as() {
    as_user=$1
    shift
    setpriv --reuid="$as_user" --regid="$as_user" --groups=$TEAM "$@"
}

# A folder of this mode, with a grammar and a pici that everyone can reach.
shared_folder() {
    need setpriv
    as $OWNER true 2>/dev/null || need 'the right to act as another user'
    chmod a+x "$SCRATCH" "$WORK"
    cp "$PICI" "$WORK/pici"
    chmod a+rx "$WORK/pici"
    chmod "$1" .
    grammar a.y
    chmod a+r a.y
    as $OWNER test -r "$PWD/a.y" || need 'a temporary folder that others can reach'
    umask 022
}

keeps_owner() {
    shared_folder 777
    as $OWNER "$WORK/pici" -d a.y
    chmod 640 a.tab.h
    "$PICI" -d a.y
    equal "$(stat -c '%u:%g:%a' a.tab.c a.tab.h | xargs)" "$OWNER:$OWNER:644 $OWNER:$OWNER:640"
    as $OWNER "$WORK/pici" -d a.y
}
try "after the superuser's run, the owner can generate again" keeps_owner

keeps_group() {
    shared_folder 777
    echo earlier >a.tab.c
    chown $OWNER:$TEAM a.tab.c
    chmod 664 a.tab.c
    as $GUEST "$WORK/pici" a.y
    contains a.tab.c yyparse
    equal "$(stat -c '%g:%a' a.tab.c)" "$TEAM:664"
    as $OWNER "$WORK/pici" a.y
}
try 'a file that cannot keep its owner keeps its group' keeps_group

# in_sticky_folder FILE: that one belongs to another user, who lets everyone write it.
in_sticky_folder() {
    shared_folder 1777
    echo earlier | tee a.tab.c >a.tab.h
    chmod 666 a.tab.c a.tab.h
    chown $GUEST a.tab.c a.tab.h
    chown $OWNER "$1"
    fails as $GUEST "$WORK/pici" -dv a.y 2>"$WORK/errors"
    contains "$WORK/errors" "cannot write '$1'"
    contains "$WORK/errors" sticky
    equal "$(cat a.tab.c a.tab.h | xargs) $(files)" 'earlier earlier a.tab.c a.tab.h a.y'
    chown $GUEST "$1"
    as $GUEST "$WORK/pici" -d a.y
    contains a.tab.c yyparse
    contains a.tab.h yyparse
}
try "in a sticky folder, another's header costs no file" in_sticky_folder a.tab.h
try "in a sticky folder, another's parser costs no file" in_sticky_folder a.tab.c

acl_of() {
    getfacl -c -n "$1" | xargs
}

with_default_acl() {
    need setfacl getfacl
    grammar a.y
    echo earlier >plain.c
    setfacl -d -m u:$GUEST:rw,o::- . || need 'a file system with ACLs'
}

follows_default_acl() {
    with_default_acl
    for mask in 077 000; do
        (umask $mask && : >"model$mask" && "$PICI" -o $mask.c a.y && "$PICI" -o $mask.c a.y)
        equal "$(acl_of $mask.c)" "$(acl_of "model$mask")"
    done
    getfacl -c -n 077.c | grep -x "user:$GUEST:rw-"
}
long try "a new file gets the folder's default ACL" follows_default_acl

keeps_own_acl() {
    with_default_acl
    echo earlier >listed.c
    setfacl --set u::rw,u:$OWNER:rw,g::-,o::- listed.c
    for file in plain.c listed.c; do
        before=$(acl_of $file)
        "$PICI" -o $file a.y
        equal "$(acl_of $file)" "$before"
    done
}
long try 'a replaced file keeps its own ACL, or its lack of one' keeps_own_acl
