#include "ui/scene/scene_painter.h"

#include <QFile>
#include <QOpenGLExtraFunctions>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace poise::ui {
namespace {

struct Vertex {
    QVector3D corner;
    QVector3D normal;
};

QVector3D outwardAt(float step, int steps) {
    const float angle = 2 * std::numbers::pi_v<float> * step / static_cast<float>(steps);
    return {std::cos(angle), std::sin(angle), 0};
}

/// With flat sides, of which the first faces +x, or shaded as if it were round.
std::vector<Vertex> unitPrism(int segments, bool flat) {
    const QVector3D up(0, 0, 1);
    const QVector3D top = up / 2;
    std::vector<Vertex> vertices;
    for (int k = 0; k < segments; ++k) {
        const auto outward = [&](int corner) {
            return outwardAt(static_cast<float>(corner % segments) + 0.5F, segments);
        };
        const QVector3D a = outward(k);
        const QVector3D b = outward(k + 1);
        const QVector3D atA = flat ? (a + b).normalized() : a;
        const QVector3D atB = flat ? atA : b;
        // clang-format off
        vertices.insert(vertices.end(), {{a - top, atA}, {b - top, atB}, {b + top, atB},
                                         {a - top, atA}, {b + top, atB}, {a + top, atA},
                                         {top, up}, {a + top, up}, {b + top, up},
                                         {-top, -up}, {b - top, -up}, {a - top, -up}});
        // clang-format on
    }
    return vertices;
}

/// Each corner is an end of its axis, which the shader grows by the radius along the normal.
std::vector<Vertex> unitCapsule(int segments) {
    const int rings = std::max(3, segments / 4);
    // The equator comes twice, once for each end.
    const auto vertex = [&](int ring, int corner) {
        const bool upper = ring > rings;
        const QVector3D slope = outwardAt(static_cast<float>(ring - rings - (upper ? 1 : 0)), 4 * rings);
        return Vertex{{0, 0, upper ? 0.5F : -0.5F},
                      slope.x() * outwardAt(static_cast<float>(corner % segments), segments) +
                          QVector3D(0, 0, slope.y())};
    };
    std::vector<Vertex> vertices;
    for (int ring = 0; ring <= 2 * rings; ++ring) {
        for (int k = 0; k < segments; ++k)
            vertices.insert(vertices.end(), {vertex(ring, k), vertex(ring, k + 1), vertex(ring + 1, k + 1),
                                             vertex(ring, k), vertex(ring + 1, k + 1), vertex(ring + 1, k)});
    }
    return vertices;
}

std::vector<Vertex> unitBox() {
    std::vector<Vertex> vertices;
    for (int axis = 0; axis < 3; ++axis) {
        for (const float sign : {-1.0F, 1.0F}) {
            QVector3D normal;
            QVector3D across;
            normal[axis] = sign;
            across[(axis + 1) % 3] = 1;
            const QVector3D up = QVector3D::crossProduct(normal, across);
            for (const QVector3D& offset :
                 {-across - up, across - up, across + up, -across - up, across + up, up - across})
                vertices.push_back({(normal + offset) * QVector3D(1, 1, 0.5), normal});
        }
    }
    return vertices;
}

std::vector<Vertex> verticesOf(Mesh mesh, int segments, int corners) {
    switch (mesh) {
    case Mesh::Cylinder:
        break;
    case Mesh::Box:
        return unitBox();
    case Mesh::Capsule:
        return unitCapsule(std::min(segments, 40));
    case Mesh::Prism:
        return unitPrism(corners, true);
    }
    return unitPrism(segments, false);
}

template <class Element>
void upload(QOpenGLBuffer& buffer, const std::vector<Element>& elements) {
    buffer.bind();
    buffer.allocate(elements.data(), static_cast<int>(elements.size() * sizeof(Element)));
}

bool createAs(QSurfaceFormat::RenderableType type, QOpenGLContext& context) {
    const bool desktop = type == QSurfaceFormat::OpenGL;
    QSurfaceFormat format;
    // Left open, EGL on NVIDIA picks OpenGL ES, which has no version 3.3.
    format.setRenderableType(type);
    format.setVersion(3, desktop ? 3 : 0);
    format.setProfile(desktop ? QSurfaceFormat::CoreProfile : QSurfaceFormat::NoProfile);
    // Without this, Qt need not report a lost context, and the view would stay blank after a driver reset.
    format.setOption(QSurfaceFormat::ResetNotification);
    context.setFormat(format);
    return context.create() && context.format().version() >= format.version();
}

} // namespace

bool ScenePainter::createContext(QOpenGLContext& context) {
    const bool hasDesktop = QOpenGLContext::openGLModuleType() == QOpenGLContext::LibGL;
    return (hasDesktop && createAs(QSurfaceFormat::OpenGL, context)) || createAs(QSurfaceFormat::OpenGLES, context);
}

ScenePainter::ScenePainter(QSurface& surface) : m_surface(surface) {
    m_ready = setUp();
}

ScenePainter::~ScenePainter() {
    // The members free their OpenGL objects, which takes a current context.
    if (m_context.isValid())
        m_context.makeCurrent(&m_surface);
}

bool ScenePainter::setUp() {
    if (!createContext(m_context) || !m_context.makeCurrent(&m_surface))
        return false;
    const QByteArray version = m_context.isOpenGLES()
                                   ? "#version 300 es\nprecision highp float;\nprecision highp int;\n"
                                   : "#version 330 core\n";
    const auto compile = [&](QOpenGLShader::ShaderTypeBit type, const char* path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) && m_program.addShaderFromSourceCode(type, version + file.readAll());
    };
    if (!compile(QOpenGLShader::Vertex, ":/shaders/solid.vert") ||
        !compile(QOpenGLShader::Fragment, ":/shaders/solid.frag") || !m_program.link() || !m_attributes.create() ||
        !m_mesh.create() || !m_bodies.create())
        return false;

    m_program.bind();
    m_attributes.bind();
    GLuint location = 0;
    const auto describe = [&](QOpenGLBuffer& buffer, std::initializer_list<int> widths, int stride, GLuint divisor) {
        buffer.setUsagePattern(QOpenGLBuffer::StreamDraw);
        buffer.bind();
        int offset = 0;
        for (const int width : widths) {
            m_program.enableAttributeArray(static_cast<int>(location));
            m_program.setAttributeBuffer(static_cast<int>(location), GL_FLOAT, offset, width, stride);
            m_context.extraFunctions()->glVertexAttribDivisor(location++, divisor);
            offset += width * static_cast<int>(sizeof(float));
        }
    };
    describe(m_mesh, {3, 3}, sizeof(Vertex), 0);
    describe(m_bodies, {3, 3, 4, 4, 1, 3, 3}, sizeof(Body), 1);
    return true;
}

QImage ScenePainter::paint(const Scene& scene) {
    if (!m_ready || !m_context.makeCurrent(&m_surface))
        return {};
    const QSize size = (scene.camera.size * scene.pixelRatio).toSize().expandedTo({1, 1});
    if (!m_target || m_target->size() != size) {
        QOpenGLFramebufferObjectFormat format;
        format.setAttachment(QOpenGLFramebufferObject::Depth);
        format.setSamples(4);
        m_target = std::make_unique<QOpenGLFramebufferObject>(size, format);
    }
    if (!m_target->bind())
        return {};
    QOpenGLExtraFunctions& gl = *m_context.extraFunctions();
    gl.glViewport(0, 0, size.width(), size.height());
    gl.glClearColor(scene.background.redF(), scene.background.greenF(), scene.background.blueF(), 1);
    gl.glDepthMask(GL_TRUE);
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    m_program.bind();
    m_attributes.bind();
    m_program.setUniformValue("view", scene.camera.view());
    m_program.setUniformValue("projection", scene.camera.projection());
    m_program.setUniformValue("hatchColor", scene.hatch.redF(), scene.hatch.greenF(), scene.hatch.blueF());
    m_program.setUniformValue("pixelRatio", static_cast<float>(scene.pixelRatio));

    gl.glEnable(GL_DEPTH_TEST);
    gl.glEnable(GL_CULL_FACE);
    gl.glDisable(GL_BLEND);
    // A capsule has many more corners than a cylinder.
    const auto count = [&](Mesh mesh) { return scene.opaque.at(static_cast<std::size_t>(mesh)).size(); };
    const double crowd = std::sqrt(static_cast<double>(count(Mesh::Cylinder) + 4 * count(Mesh::Capsule) + 1));
    drawBodies(scene.opaque, static_cast<int>(std::clamp(300 * scene.camera.zoom / crowd, 8.0, 48.0)), scene.corners);

    gl.glDisable(GL_CULL_FACE);
    gl.glEnable(GL_BLEND);
    gl.glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    gl.glDepthMask(GL_FALSE);
    drawBodies(scene.seeThrough, 72, scene.corners);

    QImage image = m_target->toImage().convertToFormat(QImage::Format_RGB32);
    image.setDevicePixelRatio(scene.pixelRatio);
    return image;
}

void ScenePainter::drawBodies(const Bodies& bodies, int segments, int corners) {
    m_program.setUniformValue("corners", static_cast<float>(std::max(corners, 3)));
    for (const Mesh mesh : meshes) {
        const std::vector<Body>& list = bodies.at(static_cast<std::size_t>(mesh));
        if (list.empty())
            continue;
        const std::vector<Vertex> vertices = verticesOf(mesh, segments, corners);
        m_program.setUniformValue("mesh", static_cast<GLint>(mesh));
        upload(m_mesh, vertices);
        upload(m_bodies, list);
        m_context.extraFunctions()->glDrawArraysInstanced(GL_TRIANGLES, 0, static_cast<GLsizei>(vertices.size()),
                                                          static_cast<GLsizei>(list.size()));
    }
}

} // namespace poise::ui
