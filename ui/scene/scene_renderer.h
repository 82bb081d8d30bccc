#pragma once

#include "ui/scene/scene.h"
#include "ui/search/worker.h"

#include <QImage>
#include <QOffscreenSurface>

namespace poise::ui {

class ScenePainter;

/// Draws the 3D view off screen and, where the driver allows, off the GUI thread. The window itself then needs no
/// OpenGL, and a slow software renderer does not hold up the pointer.
class SceneRenderer {
public:
    struct Picture {
        QImage image; ///< Null if there is no OpenGL.
        Camera camera;
    };

    SceneRenderer();
    ~SceneRenderer();
    SceneRenderer(const SceneRenderer&) = delete;
    SceneRenderer& operator=(const SceneRenderer&) = delete;

    void request(Scene scene);
    std::optional<Picture> collect() { return m_picture.take(); }

private:
    void onRenderThread(std::function<void()> job);

    // Qt wants a surface made and destroyed on the GUI thread, and a context used on the thread that owns it.
    QOffscreenSurface m_surface;
    std::unique_ptr<ScenePainter> m_painter;
    Latest<Picture> m_picture;
    std::optional<Worker> m_worker;
};

} // namespace poise::ui
