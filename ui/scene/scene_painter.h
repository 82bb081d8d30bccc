#pragma once

#include "ui/scene/scene.h"

#include <QImage>
#include <QOpenGLBuffer>
#include <QOpenGLContext>
#include <QOpenGLFramebufferObject>
#include <QOpenGLShaderProgram>
#include <QOpenGLVertexArrayObject>

namespace poise::ui {

/// Draws scenes into images with OpenGL 3.3 or ES 3. Make, use and destroy it on one thread, before its surface.
class ScenePainter {
public:
    explicit ScenePainter(QSurface& surface);
    ~ScenePainter();
    ScenePainter(const ScenePainter&) = delete;
    ScenePainter& operator=(const ScenePainter&) = delete;

    /// For OpenGL 3.3 core or, failing that, ES 3.0. False if there is neither.
    static bool createContext(QOpenGLContext& context);

    /// A null image if OpenGL is missing, too old or lost.
    QImage paint(const Scene& scene);

private:
    bool setUp();
    void drawBodies(const Bodies& bodies, int segments, int corners);

    QSurface& m_surface;
    // First, so that it outlives the objects that belong to it.
    QOpenGLContext m_context;
    QOpenGLShaderProgram m_program;
    QOpenGLVertexArrayObject m_attributes;
    QOpenGLBuffer m_mesh;
    QOpenGLBuffer m_bodies;
    std::unique_ptr<QOpenGLFramebufferObject> m_target;
    bool m_ready = false;
};

} // namespace poise::ui
