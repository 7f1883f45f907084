# Keeps of japicmp's report what the user docs show. Usage: awk -f documented.awk CODE REPORT
# CODE is the Java of the docs. Prints each public type and member that is held, as "kept" or "BROKEN".
#
# A type is shown if the code names it or a shown member's signature does. Its member is shown if the
# code has Type.member, or the member's name with no type before it. Where the code calls it, only the
# overloads with that many arguments are shown. A type's own constants and abstract methods count too.
function simple(name) {
  sub(/.*[.$]/, "", name)
  return name
}

# Counts the arguments in the brackets with which the text starts.
function arity(text, at, symbol, depth, commas) {
  if (text ~ /^\(\)/) return 0
  for (at = 1; at <= length(text) && (at == 1 || depth > 0); at++) {
    symbol = substr(text, at, 1)
    depth += (symbol ~ /[(<{]/) - (symbol ~ /[)>}]/ && substr(text, at - 1, 2) != "->")
    commas += symbol == "," && depth == 1
  }
  return commas + 1
}

function is_shown(at, type, key) {
  type = simple(owner[at])
  if (!(type in types)) return 0
  if (member[at] == "" || text[at] ~ /ABSTRACT/ || text[at] ~ ("FIELD: .*[.$]" type " ")) return 1
  key = text[at] ~ /CONSTRUCTOR:/ ? "new." type : type "." member[at]
  if (!(key in named)) key = member[at]
  return key in called ? (key, arguments[at]) in calls : key in named
}

NR == FNR {
  gsub(/"[^"]*"/, "0")
  gsub(/new +/, "new.")
  gsub(/::/, ".")
  code = code "\n" $0
  if (/^[a-z][A-Za-z]*$/) named[$0]
  next
}

FNR == 1 {
  while (match(code, /[A-Za-z0-9_.]+/)) {
    words = split(substr(code, RSTART, RLENGTH), word, ".")
    code = substr(code, RSTART + RLENGTH)
    for (at = 1; at <= words; at++) {
      if (word[at] ~ /^[A-Z][a-z]/) types[word[at]]
      key = at > 1 && word[at - 1] ~ /^([A-Z]|new$)/ ? word[at - 1] "." word[at] : word[at]
      if (at > 1) named[key]
      if (at == words && code ~ /^\(/) {
        named[key]
        called[key]
        calls[key, arity(code)]
      }
    }
  }
}

# A type's own mark only sums up its members', so it is broken if it has gone or is no longer public.
/^[-+*=][-+*=][-+*=]/ {
  match($0, /org\.lvd\.[A-Za-z0-9_.$]+/)
  type = $2 == "NEW" ? "" : substr($0, RSTART, RLENGTH)
  owner[++lines] = type
  text[lines] = type
  broken[lines] = $2 == "REMOVED" || /<- PUBLIC/
}

/^\t[-+*=][-+*=][-+*=].*(METHOD|CONSTRUCTOR|FIELD):/ && !/^\t\+\+\+ / {
  owner[++lines] = type
  broken[lines] = /^\t...[!*]/
  sub(/^\t.... */, "")
  text[lines] = type ": " $0
  match($0, /[A-Za-z0-9_]+(\([^()]*\))?$/)
  member[lines] = substr($0, RSTART)
  arguments[lines] = arity(substr(member[lines], index(member[lines], "(")))
  sub(/\(.*/, "", member[lines])
}

END {
  do {
    grown = 0
    for (at = 1; at <= lines; at++) {
      if (at in held || !is_shown(at)) continue
      held[at]
      grown = 1
      for (rest = text[at]; match(rest, /org\.lvd\.[A-Za-z0-9_.$]+/); rest = substr(rest, RSTART + RLENGTH))
        types[simple(substr(rest, RSTART, RLENGTH))]
    }
  } while (grown)
  for (at = 1; at <= lines; at++) if (at in held) print (broken[at] ? "BROKEN" : "kept"), text[at]
}
