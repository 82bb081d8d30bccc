#pragma once

#include "app/cli/request.h"

namespace poise::cli {

/// The files that a request asks for.
class Outputs {
public:
    /// Throws InputError at what is sure to fail, so that no search is spent on it.
    Outputs(const Request& request, Units units);

    /// Tries every file even if one fails, and tells each failure. True if all were written.
    bool write(const Project& project) const;

    /// A cautious guess at how long that takes.
    double secondsToWrite(const Project& project) const;

    bool any() const { return !m_request.outputs.isEmpty() || m_request.summary; }

private:
    const Request& m_request;
    ExportOptions m_options;
};

/// Whether any output needs a QGuiApplication.
bool drawsAnything(const Request& request);

} // namespace poise::cli
