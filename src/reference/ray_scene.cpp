#include "reference/ray_scene.hpp"

#include "reference/surface_point.hpp"

#if __has_include(<embree4/rtcore.h>)
#include <embree4/rtcore.h>
#else
#include <embree3/rtcore.h>
#endif

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

namespace vitrine::reference {
namespace {

#if RTC_VERSION_MAJOR >= 4
void findHit(RTCScene scene, RTCRayHit& query) {
    rtcIntersect1(scene, &query);
}
void findAnyHit(RTCScene scene, RTCRay& ray) {
    rtcOccluded1(scene, &ray);
}
#else
void findHit(RTCScene scene, RTCRayHit& query) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcIntersect1(scene, &context, &query);
}
void findAnyHit(RTCScene scene, RTCRay& ray) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    rtcOccluded1(scene, &context, &ray);
}
#endif

} // namespace

/// One Embree geometry.
// NOLINTNEXTLINE(misc-use-internal-linkage): RayScene's state holds it, and a header declares that
struct TracedSubmesh {
    const Model* model = nullptr;
    const Submesh* submesh = nullptr;

    [[nodiscard]] std::array<Vertex, 3> corners(unsigned triangle) const {
        const auto corner = [&](unsigned i) {
            return model->mesh.vertices[model->mesh.indices[submesh->firstIndex + (3 * triangle) + i]];
        };
        return {corner(0), corner(1), corner(2)};
    }
};

namespace {

void skipHoles(const RTCFilterFunctionNArguments* query) {
    const auto& traced = *static_cast<const TracedSubmesh*>(query->geometryUserPtr);
    const RTCHit hit = rtcGetHitFromHitN(query->hit, query->N, 0);
    const auto [a, b, c] = traced.corners(hit.primID);
    const glm::vec2 uv = a.uv + hit.u * (b.uv - a.uv) + hit.v * (c.uv - a.uv);
    if (sampleMap(*traced.model->materials[traced.submesh->material].colorMap, uv).a < 0.5F) {
        *query->valid = 0;
    }
}

float clearanceAt(glm::vec3 point) {
    constexpr float roundingSteps = 16.0F * std::numeric_limits<float>::epsilon();
    return roundingSteps * std::max({std::abs(point.x), std::abs(point.y), std::abs(point.z)});
}

/// `at` is the weights of the second and third corners.
void interpolateInto(Hit& hit, const std::array<Vertex, 3>& corners, glm::vec2 at) {
    const auto& [a, b, c] = corners;
    const glm::vec3 weights(1.0F - at.x - at.y, at);
    const glm::vec3 smooth = glm::mat3(a.normal, b.normal, c.normal) * weights;
    hit.shadingNormal = glm::normalize((glm::dot(smooth, hit.normal) < 0.0F ? -smooth : smooth) + 1e-4F * hit.normal);
    hit.tint = glm::mat3(glm::vec3(a.color), glm::vec3(b.color), glm::vec3(c.color)) * weights / 255.0F;
    hit.uv = glm::mat3x2(a.uv, b.uv, c.uv) * weights;
    if (hit.material->colorMap || hit.material->normalMap) {
        // The gradients of the two weights.
        const glm::vec3 towardB = glm::cross(c.position - a.position, hit.normal);
        const glm::vec3 towardC = glm::cross(hit.normal, b.position - a.position);
        if (const float area = glm::dot(towardB, b.position - a.position); area != 0.0F) {
            hit.uvGradient = glm::mat2x3(towardB, towardC) * glm::transpose(glm::mat2(b.uv - a.uv, c.uv - a.uv)) / area;
        }
    }
}

RTCRay toEmbree(const Ray& ray) {
    RTCRay converted{};
    converted.org_x = ray.origin.x;
    converted.org_y = ray.origin.y;
    converted.org_z = ray.origin.z;
    converted.dir_x = ray.direction.x;
    converted.dir_y = ray.direction.y;
    converted.dir_z = ray.direction.z;
    converted.tfar = ray.tMax;
    converted.mask = ~0U;
    return converted;
}

} // namespace

struct RayScene::Embree {
    std::shared_ptr<const Model> model;
    std::vector<TracedSubmesh> submeshes;
    std::unique_ptr<RTCDeviceTy, decltype(&rtcReleaseDevice)> device{rtcNewDevice(nullptr), rtcReleaseDevice};
    std::unique_ptr<RTCSceneTy, decltype(&rtcReleaseScene)> scene{nullptr, rtcReleaseScene};

    void requireHealthy() const {
        if (const RTCError error = rtcGetDeviceError(device.get()); error != RTC_ERROR_NONE) {
            throw std::runtime_error(fmt::format("Embree failed with error {}", static_cast<int>(error)));
        }
    }

    void attach(TracedSubmesh& traced) const {
        const Mesh& mesh = model->mesh;
        RTCGeometry geometry = rtcNewGeometry(device.get(), RTC_GEOMETRY_TYPE_TRIANGLE);
        // Embree reads 16 bytes at each position; the normal that follows in Vertex makes that safe.
        rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, mesh.vertices.data(), 0,
                                   sizeof(Vertex), mesh.vertices.size());
        rtcSetSharedGeometryBuffer(geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3,
                                   &mesh.indices[traced.submesh->firstIndex], 0, 3 * sizeof(std::uint32_t),
                                   traced.submesh->indexCount / 3);
        if (model->materials[traced.submesh->material].cutout) {
            rtcSetGeometryUserData(geometry, &traced);
            rtcSetGeometryIntersectFilterFunction(geometry, skipHoles);
            rtcSetGeometryOccludedFilterFunction(geometry, skipHoles);
        }
        rtcCommitGeometry(geometry);
        rtcAttachGeometry(scene.get(), geometry);
        rtcReleaseGeometry(geometry);
    }

    explicit Embree(std::shared_ptr<const Model> traced) : model(std::move(traced)) {
        requireHealthy();
        scene.reset(rtcNewScene(device.get()));
        // Robust traversal lets no ray slip between two triangles that share an edge.
        rtcSetSceneFlags(scene.get(), RTC_SCENE_FLAG_ROBUST);
        for (const Submesh& submesh : model->parts) {
            submeshes.push_back({model.get(), &submesh});
        }
        for (TracedSubmesh& submesh : submeshes) {
            attach(submesh);
        }
        rtcCommitScene(scene.get());
        requireHealthy();
    }

    [[nodiscard]] std::optional<Hit> intersect(const Ray& ray) const {
        RTCRayHit query{};
        query.ray = toEmbree(ray);
        query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
        query.hit.instID[0] = RTC_INVALID_GEOMETRY_ID;
        findHit(scene.get(), query);
        if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID) {
            return std::nullopt;
        }
        // From the corners, not along the ray: then the error depends on the triangle alone, however far the eye is.
        const TracedSubmesh& traced = submeshes[query.hit.geomID];
        const std::array<Vertex, 3> corners = traced.corners(query.hit.primID);
        const auto& [a, b, c] = corners;
        const glm::vec3 normal(glm::normalize(glm::dvec3(query.hit.Ng_x, query.hit.Ng_y, query.hit.Ng_z)));
        const bool front = glm::dot(normal, ray.direction) <= 0.0F;
        Hit hit{.position =
                    a.position + query.hit.u * (b.position - a.position) + query.hit.v * (c.position - a.position),
                .normal = front ? normal : -normal,
                .distance = query.ray.tfar,
                .clearance = std::max({clearanceAt(a.position), clearanceAt(b.position), clearanceAt(c.position)}),
                .material = &model->materials[traced.submesh->material],
                .front = front};
        interpolateInto(hit, corners, {query.hit.u, query.hit.v});
        return hit;
    }

    [[nodiscard]] bool occluded(const Ray& ray) const {
        RTCRay query = toEmbree(ray);
        findAnyHit(scene.get(), query);
        return query.tfar < 0.0F;
    }
};

Ray RayScene::Placed::toLocal(const Ray& ray) const {
    const glm::mat3 axes(toWorld);
    return {(ray.origin - glm::vec3(toWorld[3])) * axes, ray.direction * axes, ray.tMax};
}

RayScene::RayScene(std::shared_ptr<const Model> model) : embree_(std::make_shared<const Embree>(std::move(model))) {}

void RayScene::add(const RayScene& other, const glm::mat4& placement) {
    added_.push_back({other.embree_, placement});
    for (const Placed& placed : other.added_) {
        added_.push_back({placed.embree, placement * placed.toWorld});
    }
}

std::optional<Hit> RayScene::intersect(const Ray& ray) const {
    std::optional<Hit> nearest = embree_->intersect(ray);
    for (const Placed& placed : added_) {
        const Ray shortened{ray.origin, ray.direction, nearest ? nearest->distance : ray.tMax};
        if (const std::optional<Hit> hit = placed.embree->intersect(placed.toLocal(shortened))) {
            const glm::mat3 axes(placed.toWorld);
            nearest = hit;
            nearest->position = placed.toWorld * glm::vec4(hit->position, 1.0F);
            nearest->normal = axes * hit->normal;
            nearest->shadingNormal = axes * hit->shadingNormal;
            nearest->uvGradient = axes * hit->uvGradient;
            nearest->clearance += clearanceAt(nearest->position);
        }
    }
    return nearest;
}

bool RayScene::occluded(const Ray& ray) const {
    return embree_->occluded(ray) || std::ranges::any_of(added_, [&ray](const Placed& placed) {
               return placed.embree->occluded(placed.toLocal(ray));
           });
}

std::vector<RayScene::Triangle> RayScene::triangles(const std::function<bool(const Material&)>& wanted) const {
    std::vector<Triangle> found;
    const auto collect = [&](const Placed& placed) {
        const auto place = [&](const Vertex& vertex) {
            return glm::vec3(placed.toWorld * glm::vec4(vertex.position, 1.0F));
        };
        for (const TracedSubmesh& traced : placed.embree->submeshes) {
            const Material& material = traced.model->materials[traced.submesh->material];
            const unsigned count = wanted(material) ? traced.submesh->indexCount / 3 : 0;
            for (unsigned triangle = 0; triangle < count; ++triangle) {
                const auto [a, b, c] = traced.corners(triangle);
                found.push_back({{place(a), place(b), place(c)}, &material});
            }
        }
    };
    collect({embree_});
    std::ranges::for_each(added_, collect);
    return found;
}

std::string rayTracerVersion() {
    const std::unique_ptr<RTCDeviceTy, decltype(&rtcReleaseDevice)> device(rtcNewDevice(nullptr), rtcReleaseDevice);
    const auto version = device ? rtcGetDeviceProperty(device.get(), RTC_DEVICE_PROPERTY_VERSION) : 0;
    return fmt::format("{}.{}.{}", version / 10'000, version / 100 % 100, version % 100);
}

} // namespace vitrine::reference
