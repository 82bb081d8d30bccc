#include "core/io/workbook/workbook.h"

#include "core/io/text/words.h"
#include "core/io/workbook/formats.h"
#include "core/model/input_error.h"

namespace poise {
namespace {

constexpr const char* officeSignature = "\xD0\xCF\x11\xE0";

} // namespace

bool looksLikeAWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04") || bytes.startsWith(officeSignature);
}

void refuseOtherWorkbook() {
    throw InputError("this is not a text list, nor a workbook of a kind that is read; in the spreadsheet choose File > "
                     "Save As, pick .xlsx, .ods or CSV UTF-8, and open that file, or copy the cells and paste them");
}

Workbook readWorkbook(const QByteArray& bytes) {
    if (bytes.startsWith(officeSignature)) {
        // An .xlsx with a password is wrapped in the container of the old .xls, under this name in UTF-16.
        QByteArray name;
        for (const char letter : std::string_view("EncryptedPackage"))
            name.append(letter).append('\0');
        if (bytes.contains(name))
            refuseLockedWorkbook();
        refuseOtherWorkbook();
    }
    Package package(bytes);
    Workbook workbook;
    SheetBuilder builder(workbook);
    if (package.has("_rels/.rels"))
        readXlsx(package, builder);
    else
        readOds(package, builder);
    if (workbook.sheets.empty())
        refuseOtherWorkbook();
    const auto missing = std::ranges::find(workbook.sheets, true, &Worksheet::missing);
    if (missing != workbook.sheets.end() &&
        std::ranges::all_of(workbook.sheets, [](const Worksheet& sheet) { return sheet.rows.empty(); }))
        refuseBrokenWorkbook("the sheet " + inQuotes(missing->name) + " is missing from it");
    return workbook;
}

} // namespace poise
