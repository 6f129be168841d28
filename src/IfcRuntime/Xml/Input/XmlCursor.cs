using System.Text;
using System.Xml;

namespace IfcCodegen.Xml;

/// <summary>
/// Walks an XML document from each element to its children. Where the XML is not well formed, the walk simply ends, so
/// that all that was read before is kept.
/// </summary>
internal sealed class XmlCursor : IDisposable
{
    /// <summary>
    /// Real files nest some hundred elements deep. The reading thread's stack is made to bear this many.
    /// </summary>
    private const int MaxDepth = 20_000;

    private const int ChunkLength = 4096;

    private readonly XmlReader _reader;
    private readonly IXmlLineInfo _position;
    private readonly StringBuilder _text = new();
    private readonly char[] _chunk = new char[ChunkLength];

    public XmlCursor(TextReader text)
    {
        var settings = new XmlReaderSettings
        {
            // A DOCTYPE is passed over: no entity that it declares is expanded, and nothing outside the file is read.
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            CheckCharacters = false,
            CloseInput = true,
        };
        _reader = XmlReader.Create(text, settings);
        _position = (IXmlLineInfo)_reader;
    }

    /// <summary>Why the walk ended before the document did.</summary>
    public XmlException? Failure { get; private set; }

    /// <summary>The name of the current element, without its prefix.</summary>
    public string Name => _reader.LocalName;

    public string Namespace => _reader.NamespaceURI;

    public int Line => _position.LineNumber;

    /// <summary>The XML attributes of the current element.</summary>
    public ElementAttributes Attributes { get; } = new();

    /// <summary>Told the name and content of each processing instruction that is passed.</summary>
    public Action<string, string>? OnInstruction { get; set; }

    /// <summary>The text of the element in which <see cref="EachChild"/> has just found no child.</summary>
    public string Text => _text.ToString();

    public bool TryMoveToRoot() => TryMoveToElementAt(0, keepsText: false);

    /// <summary>
    /// Moves to the first child of the current element, and gives the level on which its siblings follow.
    /// </summary>
    private bool TryEnter(out int level)
    {
        level = _reader.Depth + 1;
        _text.Clear();
        return !_reader.IsEmptyElement && TryMoveToElementAt(level, keepsText: true);
    }

    /// <summary>Moves to the next sibling on a level, from anywhere inside the last one.</summary>
    private bool TryMoveToNext(int level) => TryMoveToElementAt(level, keepsText: false);

    /// <summary>Stops on each child of the current element in turn.</summary>
    public Children EachChild()
    {
        bool hasChild = TryEnter(out int level);
        return new Children(this, level, hasChild);
    }

    /// <summary>Reads what follows the root, to learn whether the document ends as it should.</summary>
    public void Finish() => TryMoveToElementAt(0, keepsText: false);

    public void Dispose() => _reader.Dispose();

    private bool TryMoveToElementAt(int level, bool keepsText)
    {
        if (Failure is not null)
        {
            return false;
        }

        try
        {
            return ReadOn(level, keepsText);
        }
        catch (XmlException exception)
        {
            Failure = exception;
            return false;
        }
    }

    /// <summary>Most of this text is indentation that no one asks for, so no string is made of it yet.</summary>
    private void KeepText()
    {
        int count = _reader.ReadValueChunk(_chunk, 0, _chunk.Length);
        while (count > 0)
        {
            _text.Append(_chunk, 0, count);
            count = _reader.ReadValueChunk(_chunk, 0, _chunk.Length);
        }
    }

    private bool ReadOn(int level, bool keepsText)
    {
        while (_reader.Read())
        {
            switch (_reader.NodeType)
            {
                case XmlNodeType.Element when _reader.Depth > MaxDepth:
                    string cause = FormattableString.Invariant($"Elements nest more than {MaxDepth} deep.");
                    throw new XmlException(cause, null, _position.LineNumber, _position.LinePosition);
                case XmlNodeType.Element when _reader.Depth == level:
                    Attributes.ReadFrom(_reader);
                    return true;
                case XmlNodeType.EndElement when _reader.Depth < level:
                    return false;
                case XmlNodeType.Text
                or XmlNodeType.CDATA
                or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace when keepsText:
                    KeepText();
                    break;
                case XmlNodeType.ProcessingInstruction:
                    OnInstruction?.Invoke(_reader.Name, _reader.Value);
                    break;
            }
        }

        return false;
    }

    /// <summary>
    /// The children of an element, for <c>foreach</c>. The cursor stands on each as its name is given.
    /// </summary>
    internal struct Children(XmlCursor cursor, int level, bool isOnFirst)
    {
        private bool _hasStarted;

        /// <summary>Where this is false, <see cref="Text"/> has the element's text.</summary>
        public readonly bool Any => isOnFirst;

        public readonly string Current => cursor.Name;

        public readonly Children GetEnumerator() => this;

        public bool MoveNext()
        {
            if (_hasStarted)
            {
                return cursor.TryMoveToNext(level);
            }

            _hasStarted = true;
            return isOnFirst;
        }
    }
}
