#pragma once // internal

#include "widgets/common/card.h"

#include <QScrollArea>

#include <vector>

class QLabel;

namespace evoscope {

/// Cards under headings, in as many columns as fit.
class Gallery : public QScrollArea {
public:
    /// A column is at least so many letters wide.
    explicit Gallery(int leastLetters, QWidget* parent = nullptr);

    /// For the cards that follow.
    void addHeading(const QString& heading);
    /// It takes the card over.
    void addCard(Card* card);
    /// Shows only the cards that have every word of the text.
    void search(const QString& text);
    /// Null if the search has left none.
    Card* firstCard() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Group {
        QLabel* heading = nullptr;
        std::vector<Card*> cards;
    };

    void arrange();

    int leastLetters_;
    int columns_ = 0;
    std::vector<Group> groups_;
    QStringList words_;
    QLabel* nothing_;
};

} // namespace evoscope
