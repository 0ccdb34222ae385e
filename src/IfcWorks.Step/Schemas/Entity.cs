namespace IfcWorks.Step.Schemas;

/// <summary>An entity of one release: its place in the hierarchy, and its attributes in file order.</summary>
internal sealed class Entity
{
    // Code asks with the same few literals millions of times, so each answer is kept, under a hash that is cheaper than the usual one.
    private readonly Answer?[] answers = new Answer?[64];

    /// <param name="columns">The table's columns from the supertype on.</param>
    public Entity(Schema? schema, string name, bool isAbstract, Entity? supertype, string[] columns)
    {
        (Schema, Name, IsAbstract, Supertype) = (schema, name, isAbstract, supertype);
        var attributes = new List<EntityAttribute>(supertype?.Attributes ?? []);
        foreach (string derived in Words(columns, 2))
        {
            int position = attributes.FindIndex(attribute => attribute.Name == derived);
            if (position >= 0) attributes[position] = attributes[position] with { IsDerived = true };
        }

        foreach (string word in Words(columns, 1))
        {
            int equals = word.IndexOf('=');
            bool optional = word[equals + 1] == '?';
            attributes.Add(new EntityAttribute(word[..equals], word[(equals + (optional ? 2 : 1))..], optional));
        }

        Attributes = attributes.ToArray();
    }

    /// <summary>Null for an entity that no release has.</summary>
    public Schema? Schema { get; }

    /// <summary>As the standard spells it, such as <c>IfcTask</c>.</summary>
    public string Name { get; }

    public bool IsAbstract { get; }

    public Entity? Supertype { get; }

    /// <summary>Inherited ones first.</summary>
    public EntityAttribute[] Attributes { get; }

    public static Entity Unknown(string name) => new(null, name, false, null, []);

    /// <summary>Whether this is the named entity or a subtype of it.</summary>
    public bool Is(string entity) => Ask(entity).Is;

    /// <summary>-1 if it has no such attribute.</summary>
    public int PositionOf(string attribute) => Ask(attribute).Position;

    public bool Has(string attribute) => PositionOf(attribute) >= 0;

    /// <summary>Of the names that an attribute has had in different releases, the one that it has here; else the last.</summary>
    public string NameAmong(params ReadOnlySpan<string> names)
    {
        foreach (string name in names)
        {
            if (Has(name)) return name;
        }

        return names[^1];
    }

    public override string ToString() => Name;

    private static string[] Words(string[] columns, int column) =>
        column < columns.Length ? columns[column].Split(' ', StringSplitOptions.RemoveEmptyEntries) : [];

    private Answer Ask(string name)
    {
        int slot = ((name.Length * 37) + (name[0] * 11) + (name[name.Length / 2] * 3) + name[^1]) & (answers.Length - 1);
        var first = answers[slot];
        for (var kept = first; kept is not null; kept = kept.Next)
        {
            if (kept.Name == name) return kept;
        }

        return answers[slot] = Work(name, first);
    }

    private Answer Work(string name, Answer? next)
    {
        int position = Attributes.Length - 1;
        while (position >= 0 && Attributes[position].Name != name) position--;
        var entity = this;
        while (entity is not null && !entity.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) entity = entity.Supertype;
        return new Answer(name, position, entity is not null, next);
    }

    private sealed record Answer(string Name, int Position, bool Is, Answer? Next);
}

/// <param name="Type">In the notation of <see cref="Schema"/>.</param>
internal sealed record EntityAttribute(string Name, string Type, bool IsOptional)
{
    /// <summary>A subtype works it out, so files have <c>*</c> in its place.</summary>
    public bool IsDerived { get; init; }
}
