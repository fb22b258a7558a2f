#pragma once

#include "core/problems/graphs/graph.h"
#include "core/problems/problem_info.h"

#include <unordered_map>

namespace evoscope {

/// A graph as a file lists it, before any problem is made of it. Vertices count from 0.
struct ListedGraph {
    std::vector<double> vertexWeights;
    std::vector<Graph::Edge> edges;
    /// Empty if they are the numbers from 1.
    QStringList names;
    /// Empty, or one for each vertex.
    std::vector<QPointF> places;
};

/// What a reader is asked for.
struct GraphRequest {
    const TextFile& file;
    std::stop_token stop;
    /// If not, an edge may be listed again with any weight.
    bool weighsEdges = true;
    /// For messages.
    QString formatId;
};

/// A file format of graphs. It serves every graph problem.
struct GraphFormat {
    QString id;
    QString name;
    std::function<Resemblance(const TextFile&)> resemblance;
    std::function<ListedGraph(const GraphRequest&)> read;
    QStringList suffixes;
};

using GraphMaker = std::function<std::shared_ptr<Instance>(Graph)>;
/// The request gives the file's notes and guide, but perhaps not its text.
using ListedGraphMaker = std::function<std::shared_ptr<Instance>(ListedGraph, const GraphRequest&)>;

ListedGraphMaker fromListed(GraphMaker make);

/// The instance gets the names of the vertices.
std::shared_ptr<Instance> makeWithNames(const ListedGraphMaker& make, ListedGraph graph,
                                        const GraphRequest& request);

/// All formats of graphs, as formats of one problem. `suffixes` are the endings of file names that speak for
/// it.
std::vector<FormatInfo> graphFormats(const GraphMaker& make, bool weighsEdges, const QStringList& suffixes);

/// The same, after its `own` formats, for a problem in which an edge's weight is its length. They are tried
/// only if the user names the problem, and take `values` for what no graph file says.
std::vector<FormatInfo> networkFormats(std::vector<FormatInfo> own, const ListedGraphMaker& make,
                                       const Parameters& values);

struct ListedEdge {
    Graph::Edge edge;
    qint64 line = 0;
};

/// Each edge has its lesser end first. Throws FileError if one is listed with two weights.
std::vector<Graph::Edge> distinctEdges(std::vector<ListedEdge> listed, const QString& fileName);

/// The same for edges in either direction, with a note on those that were repeated.
std::vector<Graph::Edge> mergedEdges(std::vector<ListedEdge> listed, const GraphRequest& request);

/// For the edges that distinctEdges() has dropped.
void noteRepeatedEdges(const Notes& notes, std::int64_t repeats);

/// "0", "1" and so on, with a note that solutions count otherwise.
QStringList namesFromZero(int count, const Notes& notes);

/// Numbers the vertices of a list of edges. Labels that are all whole numbers keep their order, and count
/// from 0 if one is 0. Other labels, and numbers with wide gaps, are numbered as they come.
class VertexLabels {
public:
    /// Returns the label's place among those so far.
    int add(std::string_view label);
    int count() const { return static_cast<int>(labels_.size()); }

    /// Once all are added, for edges between such places. `promised` is the number of vertices if the file
    /// gives it, or 0.
    ListedGraph number(std::vector<ListedEdge> listed, int promised, const GraphRequest& request) const;

private:
    /// The places of the labels that are small numbers, plus 1.
    std::vector<int> ofNumbers_;
    std::unordered_map<std::string, int> ofOthers_;
    std::vector<std::string> labels_;
    /// -1 for a label that is no small number.
    std::vector<int> numbers_;
};

} // namespace evoscope
