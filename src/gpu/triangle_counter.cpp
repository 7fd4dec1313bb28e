#include "gpu/triangle_counter.hpp"

namespace vitrine {

void TriangleCounter::around(const std::function<void()>& draw) {
    Count& count = counts_.at(oldest_);
    oldest_ = (oldest_ + 1) % counts_.size();
    if (!count.query) {
        count.query = gl::Object(gl::ObjectKind::Query, GL_PRIMITIVES_GENERATED);
    }
    glBeginQuery(GL_PRIMITIVES_GENERATED, count.query.name());
    try {
        draw();
    } catch (...) { // A shader that does not compile must not leave the query open.
        glEndQuery(GL_PRIMITIVES_GENERATED);
        throw;
    }
    glEndQuery(GL_PRIMITIVES_GENERATED);
    count.pending = true;
}

double TriangleCounter::latest(const Frame& frame) {
    const bool wait = frame.exact() || frame.index() == 0;
    for (std::size_t age = 0; age < counts_.size(); ++age) {
        Count& count = counts_.at((oldest_ + age) % counts_.size());
        GLuint arrived = count.pending ? GL_TRUE : GL_FALSE;
        if (count.pending && !wait) {
            glGetQueryObjectuiv(count.query.name(), GL_QUERY_RESULT_AVAILABLE, &arrived);
        }
        if (arrived == GL_TRUE) {
            glGetQueryObjectuiv(count.query.name(), GL_QUERY_RESULT, &triangles_);
            count.pending = false;
        }
    }
    return triangles_;
}

} // namespace vitrine
