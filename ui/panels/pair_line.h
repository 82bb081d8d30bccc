#pragma once

#include "ui/document/document.h"
#include "ui/panels/live_text.h"

namespace poise::ui {

/// The gap and the distance between two selected parts. With any other selection it is hidden.
class PairLine : public LiveText {
public:
    explicit PairLine(const Document& document);

private:
    void refresh();

    const Document& m_document;
};

} // namespace poise::ui
