find_package(Qt6 REQUIRED COMPONENTS Widgets OpenGL Svg)

add_library(poise_ui STATIC
    document/arranging.cpp
    document/baseline.cpp
    document/center_range.cpp
    document/comparison.cpp
    document/consequences.cpp
    document/document.cpp
    document/edits.cpp
    document/faces.cpp
    document/fixtures.cpp
    document/groups.cpp
    document/holding_edits.cpp
    document/mounts.cpp
    document/neighbours.cpp
    document/part_colors.cpp
    document/round_places.cpp
    document/seating.cpp
    document/shaping.cpp
    document/sizing.cpp
    document/snapshot.cpp
    document/view_state.cpp
    files/exporter.cpp
    files/list_updates.cpp
    files/preview/corrections.cpp
    files/preview/import_dialog.cpp
    files/preview/list_reader.cpp
    files/preview/outcome_panel.cpp
    files/preview/row_model.cpp
    files/preview/row_table.cpp
    files/preview/size_draft.cpp
    files/preview/sizes_dialog.cpp
    files/preview/source_table.cpp
    files/project_files.cpp
    files/recovery.cpp
    files/revision/list_source.cpp
    files/revision/remembered_list.cpp
    files/revision/revision_dialog.cpp
    files/revision/revision_table.cpp
    look/dialogs.cpp
    look/flat_style.cpp
    look/icons.cpp
    look/messages.cpp
    look/sheet_view.cpp
    look/theme.cpp
    look/widgets.cpp
    panels/candidates_panel.cpp
    panels/changes_panel.cpp
    panels/container_panel.cpp
    panels/groups_panel.cpp
    panels/inspector.cpp
    panels/live_text.cpp
    panels/notice_bar.cpp
    panels/number_field.cpp
    panels/pair_line.cpp
    panels/progress_plot.cpp
    panels/readouts_panel.cpp
    panels/search_options.cpp
    panels/section_controls.cpp
    panels/status_line.cpp
    panels/uncertainty_panel.cpp
    panels/violations_panel.cpp
    panels/why_panel.cpp
    scene/camera.cpp
    scene/scene.cpp
    scene/scene_drag.cpp
    scene/scene_painter.cpp
    scene/scene_renderer.cpp
    scene/scene_view.cpp
    search/candidate_shelf.cpp
    search/generation.cpp
    search/insight.cpp
    search/optimizer.cpp
    search/priority.cpp
    search/worker.cpp
    tables/choice_box.cpp
    tables/faces_dialog.cpp
    tables/holding_tables.cpp
    tables/item_delegate.cpp
    tables/item_model.cpp
    tables/item_table.cpp
    tables/part_columns.cpp
    tables/plate_tables.cpp
    tables/properties.cpp
    tables/table_spec.cpp
    text/initials.cpp
    text/notation.cpp
    text/numbers.cpp
    text/readout_styles.cpp
    text/wording.cpp
    views/drags.cpp
    views/face_drag.cpp
    views/faces_view.cpp
    views/figure.cpp
    views/footprint_layer.cpp
    views/holding_marks.cpp
    views/marks.cpp
    views/name_labels.cpp
    views/part_view.cpp
    views/picture.cpp
    views/plane_view.cpp
    views/section_painter.cpp
    views/section_view.cpp
    views/side_view.cpp
    views/tag_placer.cpp
    views/tiling.cpp
    views/trespass.cpp
    views/turn_handle.cpp
    views/view_gestures.cpp
    views/viewport.cpp
    window/arrange_menu.cpp
    window/commands.cpp
    window/group_menu.cpp
    window/help.cpp
    window/lower_tabs.cpp
    window/main_window.cpp
    window/menus.cpp
    window/notices.cpp
    window/paged_tabs.cpp
    window/preferences.cpp
    window/side_panel.cpp
    window/step_dialog.cpp
    window/tab_order.cpp
    window/view_area.cpp
)
poise_target(poise_ui PRECOMPILE <QtWidgets> <Eigen/Core> <algorithm> <thread>)
# It paints pixel by pixel, which would take a third of the window's time in a debug build.
set_source_files_properties(views/footprint_layer.cpp PROPERTIES
    COMPILE_OPTIONS $<$<AND:$<CONFIG:Debug>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O2> SKIP_PRECOMPILE_HEADERS ON)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.h)
poise_moc(poise_ui ${headers})
target_compile_definitions(poise_ui PRIVATE POISE_VERSION="${PROJECT_VERSION}")
target_link_libraries(poise_ui PUBLIC poise_solver poise_export Qt6::Widgets PRIVATE Qt6::OpenGL Qt6::Svg Threads::Threads)

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB examples CONFIGURE_DEPENDS ${resources}/examples/*.poise)
qt_add_resources(poise_ui editor PREFIX / BASE ${resources} FILES
    ${examples}
    ${resources}/icons/actions.svg
    ${resources}/icons/poise.svg
    ${resources}/shaders/solid.frag
    ${resources}/shaders/solid.vert
)
