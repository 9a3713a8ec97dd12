# SPDX-License-Identifier: MIT
# Turns the preprocessed public headers into the tables of interface.h.
# It stops at a parameter that it cannot place, so that no function goes untested.

function trim(text) {
    gsub(/^ +| +$/, "", text)
    return text
}

function last_word(text) {
    match(text, /[a-z0-9_]+$/)
    return substr(text, RSTART)
}

function without_last_word(text) {
    return trim(substr(text, 1, length(text) - length(last_word(text))))
}

function describe_struct(name, body,    fields, count, i, kind) {
    count = split(body, fields, ";") - 1
    printf "static const struct field fields_of_%s[] = {\n", name
    for (i = 1; i <= count; i++) {
        kind = without_last_word(fields[i]) == "double" ? "true" : "false"
        printf "    {\"%s.%s\", %s},\n", substr(name, 5), last_word(fields[i]), kind
    }
    print "};"
    is_struct[name] = 1
}

function role_of(type, name, base) {
    if (type == "size_t")
        return name ~ /_size$|^stride$/ ? "SIZE" : name ~ /^n_/ ? "WIDTH" : \
            name ~ /count$|_runs$|^(points|rows|capacity)$/ ? "COUNT" : "INDEX"
    if (type in roles)
        return roles[type]
    if (base in enumerators)
        return type == base ? "ENUMERATOR" : "OUT_OTHER"
    if (base in is_struct)
        return type ~ /^const/ ? "STRUCT" : "OUT_STRUCT"
    if (base ~ /^jst_(joint|eye|spring|study)$/)
        return "HANDLE"
    print "describe.awk: no role for the parameter " type " " name | "cat >&2"
    exit 1
}

function member_for(type) {
    return type ~ /\*/ ? "pointer" : type == "double" ? "real" : "integer"
}

function describe_parameter(type, name,    base, role, row) {
    base = type
    gsub(/const|[ *]/, "", base)
    role = role_of(type, name, base)
    row = "{.role = ROLE_" role ", .type = \"" base "\", .name = \"" name "\""
    if (role ~ /^OUT_|STRUCT/)
        row = row ", .size = sizeof *(" type ")0"
    if (role ~ /STRUCT/)
        row = row ", .fields = fields_of_" base
    if (role == "ENUMERATOR")
        row = row ", .enumerators = " enumerators[base]
    return row "},"
}

function describe_function(head, list,    name, result, parameters, count, i, type, call, rows) {
    name = last_word(head)
    result = without_last_word(head)
    count = list == "void" ? 0 : split(list, parameters, ",")
    for (i = 1; i <= count; i++) {
        type = without_last_word(parameters[i])
        call = call (i > 1 ? ", " : "") "(" type ")values[" i - 1 "]." member_for(type)
        rows = rows "\n        " describe_parameter(type, last_word(parameters[i]))
    }
    call = name "(" call ")"
    printf "static union value call_%s(const union value *values)\n{\n    (void)values;\n", name
    if (result == "void")
        printf "    %s;\n    return (union value){0};\n}\n", call
    else
        printf "    return (union value){.%s = %s%s};\n}\n", member_for(result),
            result ~ /\*/ ? "(void *)" : "", call
    table = table sprintf("    {\"%s\", call_%s, RETURNS_%s, %d, {%s}},\n", name, name,
        result == "jst_status" ? "STATUS" : result == "void" ? "NOTHING" : \
        result ~ /^jst_.*\*/ ? "HANDLE" : result == "const char *" ? "TEXT" : "OTHER",
        count, count ? rows : "{0}")
}

BEGIN {
    roles["double"] = "REAL"
    roles["unsigned"] = "SMALL"
    roles["uint64_t"] = "BITS"
    roles["const char *"] = "TEXT"
    roles["const char *const *"] = "NAMES"
    roles["const double *"] = "REALS"
    roles["const double *const *"] = "COLUMNS"
    roles["const jst_quantity *"] = "QUANTITY"
    roles["double *"] = "OUT_REALS"
    roles["double *const *"] = "OUT_COLUMNS"
    roles["char *"] = "OUT_TEXT"
    roles["int32_t *"] = "OUT_STATUSES"
    roles["size_t *"] = roles["const char **"] = "OUT_OTHER"
    print "#include \"calls/interface.h\""
}

!/^#/ { source = source " " $0 }

END {
    gsub(/[ \t]+/, " ", source)
    while (match(source, /(enum|struct) jst_[a-z0-9_]+ [{][^}]*[}]|[^;{}]*jst_[a-z0-9_]+ ?[(][^;]*[)];/)) {
        found = trim(substr(source, RSTART, RLENGTH))
        source = substr(source, RSTART + RLENGTH)
        split(found, parts, /[{}()]/)
        head = trim(parts[1])
        if (head ~ /^enum/)
            enumerators[last_word(head)] = gsub(/=/, "", parts[2])
        else if (head ~ /^struct/)
            describe_struct(last_word(head), parts[2])
        else
            describe_function(head, parts[2])
    }
    print "const struct function functions[] = {\n" table "};"
    print "const size_t function_count = sizeof functions / sizeof *functions;"
}
