# From clang's syntax tree of <submax/submax.h>, a line for each fact that users' code relies on.
# A field's position and type fix its offset on every platform.
.inner[] | select(.name // "" | startswith("smx_")) | .name as $name | (.inner // []) as $parts |
if .kind == "FunctionDecl" then
  "function \($name): \(.type.qualType)"
elif .kind == "TypedefDecl" then
  "typedef \($name): \(.type.qualType)"
elif .kind == "EnumDecl" then
  foreach ($parts[] | select(.kind == "EnumConstantDecl")) as $constant (-1;
    ([$constant.inner[]? | .. | .value? // empty | tonumber][0]) // . + 1;
    "enum \($name): \($constant.name) = \(.)")
elif .kind == "RecordDecl" and .completeDefinition then
  [$parts[] | select(.kind == "FieldDecl")] |
  (to_entries[] | "struct \($name): field \(.key) is \(.value.name), \(.value.type.qualType)"),
  # Only a struct that begins with its size may grow.
  (select(.[0].name != "size") | "struct \($name): \(length) fields")
else
  empty
end
