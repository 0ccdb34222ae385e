using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Runtime.CompilerServices;

namespace IfcWorks.Reports.Pages;

/// <summary>Writes markup in which users' text stays text: the literal parts of a template are markup, and its holes are escaped.</summary>
[SuppressMessage("Style", "IDE0060", Justification = "The compiler fixes the parameters of a string handler and of its user.")]
internal sealed class Html(TextWriter writer)
{
    /// <summary>Writes one line. A hole in an attribute must stand between quotes.</summary>
    public void Line([InterpolatedStringHandlerArgument("")] Template template) => writer.Write('\n');

    /// <summary>For what no user wrote, or what is already safe in its place.</summary>
    public void Verbatim(string markup) => writer.Write(markup);

    [InterpolatedStringHandler]
    internal readonly struct Template
    {
        private readonly Html html;

        public Template(int literalLength, int formattedCount, Html html) => this.html = html;

        public void AppendLiteral(string markup) => html.Verbatim(markup);

        /// <summary>Takes only strings, so that no number or date is written in the machine's culture by accident.</summary>
        public void AppendFormatted(string? text) => html.Verbatim(WebUtility.HtmlEncode(text ?? ""));
    }
}
