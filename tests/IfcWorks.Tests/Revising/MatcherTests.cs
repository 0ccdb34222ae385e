using IfcWorks.Revising;

namespace IfcWorks.Tests.Revising;

public sealed class MatcherTests
{
    [Fact]
    public void A_GlobalId_matches_whatever_else_has_changed() =>
        Assert.Equal("a=a GlobalId", Outcome([Wall("a", 0, tag: "1")], [Wall("a", 9, tag: "2", name: "Other", type: "Brick")]));

    [Fact]
    public void A_tag_follows_an_element_that_has_moved() =>
        Assert.Equal("a=A Tag", Outcome([Wall("a", 0, tag: "1")], [Wall("A", 3, tag: "1")]));

    [Fact]
    public void A_tag_follows_an_element_whose_type_has_changed() =>
        Assert.Equal("a=A Tag", Outcome([Wall("a", 0, tag: "1")], [Wall("A", 0, tag: "1", type: "Brick")]));

    [Fact]
    public void A_tag_on_something_else_somewhere_else_is_uncertain() =>
        Assert.Equal("a?A", Outcome([Wall("a", 0, tag: "1")], [Wall("A", 5, tag: "1", type: "Brick")]));

    [Fact]
    public void Tags_that_have_changed_places_are_uncertain() => Assert.Equal(
        "a?AB, b?AB", Outcome([Wall("a", 0, tag: "1"), Wall("b", 5, tag: "2")], [Wall("A", 0, tag: "2"), Wall("B", 5, tag: "1")]));

    [Fact]
    public void Tags_that_have_all_changed_say_nothing() => Assert.Equal(
        "a=A Place, b=B Place",
        Outcome([Wall("a", 0, tag: "1"), Wall("b", 5, tag: "2")], [Wall("B", 5, tag: "3"), Wall("A", 0, tag: "4")]));

    [Fact]
    public void Where_tags_last_another_tag_in_the_same_place_is_uncertain() => Assert.Equal(
        "a=A Tag, b?B", Outcome([Wall("a", 0, tag: "1"), Wall("b", 5, tag: "2")], [Wall("A", 0, tag: "1"), Wall("B", 5, tag: "3")]));

    [Theory]
    [InlineData(0.004, "a=A Place")]
    [InlineData(0.006, "a?A")]
    public void A_place_holds_to_five_millimetres(double shift, string outcome) =>
        Assert.Equal(outcome, Outcome([Wall("a", 0.018)], [Wall("A", 0.018 + shift)]));

    [Fact]
    public void A_removed_wall_is_not_an_added_one_though_they_share_tag_and_name() => Assert.Equal(
        "a=A Place, -b, +C", Outcome([Wall("a", 0, tag: "W"), Wall("b", 5, tag: "W")], [Wall("A", 0, tag: "W"), Wall("C", 9, tag: "W")]));

    [Fact]
    public void Direction_tells_apart_walls_that_start_at_one_corner() => Assert.Equal(
        "a=A Place, b=B Place", Outcome([Wall("a", 0), Wall("b", 0, isTurned: true)], [Wall("B", 0, isTurned: true), Wall("A", 0)]));

    [Fact]
    public void Geometry_tells_apart_what_shares_a_placement_and_a_name() => Assert.Equal(
        "a=A Shape, b?C", Outcome([Wall("a", 0, shape: 1), Wall("b", 0, shape: 2)], [Wall("C", 0, shape: 3), Wall("A", 0, shape: 1)]));

    [Fact]
    public void Elements_that_nothing_tells_apart_are_uncertain() => Assert.Equal(
        "a?AB, b?AB", Outcome([Wall("a", 0, shape: 1), Wall("b", 0, shape: 1)], [Wall("A", 0, shape: 1), Wall("B", 0, shape: 1)]));

    [Fact]
    public void Geometry_is_not_parsed_where_names_break_the_tie()
    {
        Traits[] old = [Unparsed("a", "North"), Unparsed("b", "South")], revised = [Unparsed("B", "South"), Unparsed("A", "North")];
        Assert.Equal("a=A Place, b=B Place", Outcome(old, revised));

        static Traits Unparsed(string id, string name) => new()
        {
            GlobalId = new GlobalId(id),
            Class = "IfcWall",
            Family = "IfcWall",
            Name = name,
            Place = Frame.World,
            Shape = () => throw new InvalidOperationException(),
        };
    }

    [Fact]
    public void An_assembly_is_the_one_that_has_the_same_parts()
    {
        Traits[] old = [Wall("a", 0), Wall("b", 0), Wall("c", 1), Wall("d", 2)];
        Traits[] revised = [Wall("B", 0), Wall("A", 0), Wall("C", 1), Wall("D", 2)];
        (old[2].Host, old[3].Host, revised[2].Host, revised[3].Host) = (old[0], old[1], revised[1], revised[0]);
        Assert.Equal("a=A Parts, b=B Parts, c=C Place, d=D Place", Outcome(old, revised));
    }

    [Fact]
    public void No_match_is_wrong_in_random_revisions()
    {
        var random = new Random(7);
        for (int round = 0; round < 300; round++)
        {
            var walls = Enumerable.Range(0, 30).Select(i => (Id: i, X: random.Next(2) * i, Name: $"W{random.Next(1 + (round % 4))}"))
                .ToList();
            var matches = Matcher.Match(
                [.. walls[..25].Select(each => Wall($"a{each.Id}", each.X, name: each.Name, shape: each.Id))],
                [.. walls[5..].OrderBy(_ => random.Next()).Select(each => Wall($"b{each.Id}", each.X, name: each.Name, shape: each.Id))]);
            Assert.All(matches.Pairs.Values, match => Assert.Equal(match.Old.Shape(), match.New.Shape()));
            Assert.Equal(20, matches.Pairs.Count);
        }
    }

    private static Traits Wall(
        string id, double x, string? tag = null, string name = "Wall", string type = "Block", bool isTurned = false, long? shape = null)
        => new()
        {
            GlobalId = new GlobalId(id),
            Class = "IfcWall",
            Family = "IfcWall",
            Tag = tag,
            Name = name,
            Type = type,
            Shape = () => shape,
            Place = new Frame(new(x, 0, 0), isTurned ? new(0, 1, 0) : new(1, 0, 0), new(0, 0, 1)),
        };

    private static string Outcome(Traits[] old, Traits[] revised)
    {
        var matches = Matcher.Match(old, revised);
        return string.Join(", ", [
            .. matches.Pairs.Values.Select(match => $"{match.Old.GlobalId}={match.New.GlobalId} {match.Evidence}").Order(),
            .. matches.Doubts.Select(doubt =>
                $"{doubt.Old.GlobalId}?{string.Concat(doubt.Candidates.Select(each => $"{each.GlobalId}").Order())}"),
            .. matches.Removed.Select(element => $"-{element.GlobalId}"),
            .. matches.Added.Select(element => $"+{element.GlobalId}")]);
    }
}
