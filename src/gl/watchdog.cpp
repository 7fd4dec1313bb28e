#include "gl/watchdog.hpp"

#include <glad/gl.h>

namespace vitrine::gl {

double& iterationLimit() {
    static double limit = 1e9;
    return limit;
}

bool fitsOneCommand(const WorkPart& work, Loops each) {
    const glm::dvec3 count(work.count);
    const double items = count.x * count.y * count.z;
    return items <= 1.0 || items * each.iterations <= iterationLimit();
}

void submitInParts(const WorkPart& work, Loops each, const std::function<void(const WorkPart&)>& submit) {
    if (fitsOneCommand(work, each)) {
        submit(work);
        return;
    }
    int longest = work.count.x > work.count.y ? 0 : 1;
    longest = work.count.z > work.count[longest] ? 2 : longest;
    WorkPart lower = work;
    WorkPart upper = work;
    lower.count[longest] /= 2;
    upper.first[longest] += lower.count[longest];
    upper.count[longest] -= lower.count[longest];
    for (const WorkPart& half : {lower, upper}) {
        submitInParts(half, each, submit);
        glFlush();
    }
}

} // namespace vitrine::gl
