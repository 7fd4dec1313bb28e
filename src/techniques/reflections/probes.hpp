#pragma once

#include "gpu/distance_map.hpp"
#include "techniques/reflections/room_painter.hpp"

namespace vitrine::reflections {

/// The cube maps of a frame: one of the room alone, and for the methods that need them one around each piece.
class Probes {
public:
    /// Photons need the room's shape before the room can be lit, so its distances have a map of their own.
    const gl::Texture& captureDistances(const Context& context, const RoomPainter& room);
    void captureRoom(const Context& context, RoomPainter& room);

    /// Draws the other pieces into each one's map too (Nielsen and Christensen 2002). In the first round they reflect
    /// the room's map, and in later ones their own, so that every round adds a bounce.
    void capturePieces(const Context& context, RoomPainter& room);

    /// The one that a piece reads.
    [[nodiscard]] const Probe& of(const Piece& piece) const { return probes_.at(static_cast<std::size_t>(piece.row)); }
    [[nodiscard]] const gl::Texture& roomDistances() const { return distances_.cube(); }
    [[nodiscard]] const gl::Texture& roomRadiance() const { return room_.cube(); }

private:
    void drawNeighbours(const Context& context, const gl::Pass& pass, const View& view, const Piece& owner) const;

    DistanceMap distances_;
    DistanceMap room_;
    std::array<DistanceMap, maxPieces> pieces_;
    std::array<Probe, maxPieces + 1> probes_;
    gl::Program neighbourProgram_{"reflections/piece.vert", "reflections/neighbour.frag"};
};

} // namespace vitrine::reflections
