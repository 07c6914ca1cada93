file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
stagecraft_layer(analysis ${sources})
target_link_libraries(stagecraft_analysis PUBLIC stagecraft_runtime)
stagecraft_embed(stagecraft_analysis page_assets ${CMAKE_CURRENT_SOURCE_DIR}/report page.css page.js)
