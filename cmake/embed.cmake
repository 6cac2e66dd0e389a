# Writes OUTPUT, a C file that holds each of FILES in the resource table SYMBOL.
set(arrays "")
set(entries "")
set(index 0)
foreach(file IN LISTS FILES)
    file(READ ${file} hex HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
    get_filename_component(name ${file} NAME)
    string(APPEND arrays "static const unsigned char file_${index}[] = {${bytes}0};\n")
    string(APPEND entries "    {\"${name}\", (const char *)file_${index}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE ${OUTPUT} "#include \"common/resource.h\"\n${arrays}"
    "const struct resource ${SYMBOL}[] = {\n${entries}    {NULL, NULL},\n};\n")
