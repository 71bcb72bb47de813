# Turns the help of `command`, or of the program if that is empty, into man(7).
function roff(text) {
    gsub(/\\/, "\\e", text)
    gsub(/-/, "\\-", text)
    gsub(/'/, "\\(aq", text)
    gsub(/…/, "...", text)
    return "\\&" text
}

function end_display() {
    if (in_display)
        print ".fi\n.RE"
    in_display = 0
}

BEGIN { print (command == "" ? ".SH DESCRIPTION" : ".SH SUBMAX " toupper(command)) }

/^$/ { end_display(); paragraph = 1; next }

# Every command has --help, and the program's own options say so.
/^Help Options:$/ || (command != "" && /^  -h, --help /) { next }

/^Actions.*:$/ { $0 = "Commands:" }

/^[A-Z][A-Za-z ]*:$/ {
    sub(/^Application /, "")
    sub(/:$/, "")
    end_display()
    print ".SS " roff($0)
    in_list = /^(Options|Commands)$/
    paragraph = 0
    next
}

in_list && match($0, /[^ ]  +/) {
    print ".TP\n.B " roff(substr($0, 3, RSTART - 2)) "\n" roff(substr($0, RSTART + RLENGTH))
    next
}

{
    if (paragraph)
        print ".PP"
    paragraph = in_list = 0
    if (!sub(/^  /, ""))
        end_display()
    else if (!in_display++)
        print ".RS\n.nf"
    print roff($0)
}

END { end_display() }
