#pragma once // internal

#include <QImage>
#include <QString>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <stop_token>
#include <vector>

namespace evoscope {

/// Takes the images of an animation on one thread, and writes them on another.
class FrameSink {
public:
    /// A path that ends in .gif gets one file. For `tour.png` the files are tour-001.png and so on. There is
    /// an image for each of the `centiseconds`.
    FrameSink(QString path, std::vector<int> centiseconds)
        : path_(std::move(path)), centiseconds_(std::move(centiseconds)) {}

    void add(QImage image);
    /// Whether so many wait that no more should be made for now.
    bool isFull() const;

    /// Returns once all are written, with a name for what it wrote. Throws Error or Cancelled, and has then
    /// written nothing.
    QString write(const std::stop_token& stop);

private:
    QImage take(const std::stop_token& stop);
    QString writeNumbered(const std::stop_token& stop);

    QString path_;
    std::vector<int> centiseconds_;
    mutable std::mutex mutex_;
    std::condition_variable_any added_;
    std::deque<QImage> waiting_;
};

} // namespace evoscope
