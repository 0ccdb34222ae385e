namespace IfcWorks.SampleBuilder.Model;

/// <param name="Level">0 is the ground floor.</param>
/// <param name="Elevation">The top of its slab.</param>
internal sealed record Storey(int Level, string Name, int Elevation);

/// <param name="Box">Between the faces of its walls, and from slab to slab.</param>
internal sealed record Room(string Number, string Name, Storey Storey, Box Box, Zone Zone);

internal sealed record Zone(string Name, bool IsPublic);

/// <summary>What the design puts together and the writers take apart.</summary>
internal sealed class Building(IReadOnlyList<Storey> storeys)
{
    /// <summary>An opening that is flush with a face leaves a skin in some viewers.</summary>
    private const int Overshoot = 50;

    public IReadOnlyList<Storey> Storeys => storeys;

    public List<Element> Elements { get; } = [];

    public List<Room> Rooms { get; } = [];

    /// <summary>Tags run by mark and level: <c>W-103</c> is the third window on the first floor.</summary>
    public Element Add(ElementType type, int level, Box box, string task)
    {
        int count = Elements.Count(other => other.Type.Mark == type.Mark && other.Storey.Level == level);
        Elements.Add(new Element(type, $"{type.Mark}-{level}{count + 1:00}", storeys[level], box, task));
        return Elements[^1];
    }

    /// <summary>Cuts an opening through a wall and fills it with a door or a window.</summary>
    public void Fit(ElementType type, Element wall, Extent along, Extent height, string task)
    {
        var box = wall.Box.RunsNorth ? new Box(wall.Box.X, along, height) : new Box(along, wall.Box.Y, height);
        var cut = wall.Box.RunsNorth ? box with { X = box.X.Grown(Overshoot) } : box with { Y = box.Y.Grown(Overshoot) };
        wall.Openings.Add(new Opening(cut, Add(type, wall.Storey.Level, box, task)));
    }

    /// <summary>Cuts a shaft through every slab and covering in its way.</summary>
    /// <param name="shaft">Measured from the ground floor.</param>
    public void Pierce(Box shaft)
    {
        foreach (var element in Elements.Where(each => each.Type.Entity is "IfcSlab" or "IfcCovering" && each.Whole is null))
        {
            var cut = (shaft with { Z = shaft.Z.Moved(-element.Storey.Elevation) }).Within(element.Box);
            if (cut.Volume > 0) element.Openings.Add(new Opening(shaft with { Z = cut.Z.Grown(Overshoot) }));
        }
    }

    /// <summary>The room that a piece of plant stands in; null for the fabric, and for plant outside the rooms.</summary>
    public Room? RoomOf(Element element) =>
        element.System is null ? null : Rooms.Find(room => room.Storey == element.Storey && element.Box.Within(room.Box) == element.Box);
}
