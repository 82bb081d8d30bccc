#pragma once

#include "core/model/project.h"

#include <QByteArray>

namespace poise {

/// The cross-section at that height, with a title and the verdict.
QByteArray sectionSvg(const Project& project, double z);
QByteArray sectionPng(const Project& project, double z);

} // namespace poise
