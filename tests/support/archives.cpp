#include "tests/support/archives.h"

#include <archive.h>
#include <archive_entry.h>

namespace evoscope::test {

QByteArray zipOf(const std::map<QByteArray, QByteArray>& files) {
    QByteArray bytes(1 << 20, '\0');
    std::size_t used = 0;
    archive* zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_open_memory(zip, bytes.data(), bytes.size(), &used);
    for (const auto& [name, content] : files) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.constData());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(zip, entry);
        archive_write_data(zip, content.constData(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(zip);
    return bytes.left(static_cast<qsizetype>(used));
}

QByteArray workbookWith(const QByteArray& cell, const std::map<QByteArray, QByteArray>& more) {
    const auto text = [](const char* own) {
        return R"(<c t="inlineStr"><is><t>)" + QByteArray(own) + "</t></is></c>";
    };
    const auto number = [](int own) { return "<c><v>" + QByteArray::number(own) + "</v></c>"; };
    const auto link = [](const char* type, const char* target) {
        return R"(<Relationship Id=")" + QByteArray(type) + R"(1" Type="x/)" + type + R"(" Target=")" +
               target + R"("/>)";
    };
    std::map<QByteArray, QByteArray> parts = more;
    parts.insert(
        {{"_rels/.rels", "<r>" + link("officeDocument", "/book/main.xml") + "</r>"},
         {"book/main.xml", R"(<w><sheets><sheet name="S" id="worksheet1"/></sheets></w>)"},
         {"book/_rels/main.xml.rels",
          "<r>" + link("worksheet", "../my%20sheets/One.xml") + link("styles", "look.xml") + "</r>"},
         {"book/look.xml",
          R"(<s><numFmts><numFmt numFmtId="164" formatCode="[$-419]d\ mmm"/><numFmt numFmtId="165" )"
          R"(formatCode="0.0&quot; days&quot;;[Red]0"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>)"
          R"(<cellXfs><xf/><xf numFmtId="164"><a/></xf><xf numFmtId="165"/><xf numFmtId="20"/></cellXfs></s>)"},
         {"my sheets/one.xml", "<s><row>" + text("capacity") + number(5) + "</row><row>" +
                                   text("weight_x000D_") + text("value") + "</row><row>" + number(2) +
                                   number(4) + "</row><row>" + number(3) + cell + "</row></s>"}});
    return zipOf(parts);
}

} // namespace evoscope::test
