stagecraft_layer(input formula.cpp text_file.cpp words.cpp)
target_link_libraries(stagecraft_input PUBLIC fmt::fmt PRIVATE Iconv::Iconv)
