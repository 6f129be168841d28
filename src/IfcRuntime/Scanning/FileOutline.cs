namespace IfcCodegen.Scanning;

/// <summary>Checks the order of a scanned file's sections, and knows where its header and its data lie.</summary>
internal sealed class FileOutline
{
    public const string CutShortMessage = $"The file ends without {Statement.FileEnd};, so it may have been cut short.";

    private readonly RecordIndex _index;
    private string? _section;

    /// <summary>The offset up to which records have been accounted for, as inside a DATA section or outside.</summary>
    private long _accountedUpTo;
    private bool _hasData;
    private bool _hasHeader;

    /// <summary>
    /// Adds its findings to the index's notes, and drops the rows that lie after the end of the file's content.
    /// </summary>
    public FileOutline(SourceText source, RecordIndex index)
    {
        _index = index;
        long end = DropTrailingText(source);
        if (index.Statements is not [{ Keyword: Statement.FileStart }, ..])
        {
            Error(0, $"The file does not start with {Statement.FileStart};.");
        }

        foreach (Statement statement in index.Statements)
        {
            Visit(statement);
            if (statement.Keyword == Statement.Reference)
            {
                index.External.Read(source.Between(statement.Arguments, statement.End));
            }
        }

        IsCutShort = index.Statements is not [.., { Keyword: Statement.FileEnd }];
        if (IsCutShort)
        {
            Leave(end);
            CheckNoRecordsOutside(end);
            Error(Math.Max(0, end - 1), CutShortMessage);
        }

        if (!_hasHeader)
        {
            Error(0, "The file has no HEADER section.");
        }

        // In the third edition a file may consist of anchors and references alone.
        bool hasLinks = index.Statements.Exists(statement =>
            statement.Keyword is Statement.Anchor or Statement.Reference
        );
        bool hasContent = _hasData || hasLinks || index.Count > 0;
        if (!hasContent && !IsCutShort)
        {
            Error(end - 1, "The file has no DATA section.");
        }

        // New records go before a last record that is cut short, which would swallow them.
        if (IsCutShort && IsLastRecordDamaged())
        {
            DataEnd = index.Offsets[index.Count - 1];
        }
        else if (!_hasData)
        {
            DataEnd = IsCutShort ? end : index.Statements[^1].Start;
            NeedsDataSection = index.Count == 0;
        }
    }

    /// <summary>Whether the file lacks its last marker.</summary>
    public bool IsCutShort { get; }

    public List<Statement> HeaderEntries { get; } = [];

    /// <summary>Where a missing header entry goes.</summary>
    public long HeaderEnd { get; private set; }

    /// <summary>Where new records go.</summary>
    public long DataEnd { get; private set; }

    public bool NeedsDataSection { get; }

    private bool IsLastRecordDamaged() =>
        _index.Count > 0 && _index.Notes.Exists(note => note.Offset == _index.Offsets[_index.Count - 1]);

    /// <summary>Gives the offset at which the file's content ends.</summary>
    private long DropTrailingText(SourceText source)
    {
        if (_index.Statements.Find(statement => statement.Keyword == Statement.FileEnd) is not { } last)
        {
            return source.Length;
        }

        int dropped = _index.Count - _index.RowsBefore(last.End);
        _index.Count -= dropped;
        _index.Statements.RemoveAll(statement => statement.Start >= last.End);
        _index.Notes.RemoveAll(note => note.Offset >= last.End);
        if (_index.FirstCodePageString >= last.End)
        {
            _index.FirstCodePageString = null;
        }

        ReadOnlySpan<byte> rest = source.From(last.End);
        int blankLength = Lexer.SkipBlank(rest, 0);
        if (blankLength < rest.Length)
        {
            string records = dropped > 0 ? $", {dropped} records among it" : "";
            string message = $"What follows {Statement.FileEnd}; is kept but not read{records}.";
            var note = SyntaxNote.Warning(last.End + blankLength, SyntaxRules.TrailingText, message);
            _index.Notes.Add(note with { IsSkippedText = true });
        }

        return last.End;
    }

    private void Visit(Statement statement)
    {
        string keyword = statement.Keyword;
        if (keyword == Statement.FileStart)
        {
            if (!ReferenceEquals(statement, _index.Statements[0]))
            {
                Error(statement.Start, $"{Statement.FileStart}; stands in the middle of the file.");
            }

            HeaderEnd = Math.Max(HeaderEnd, statement.End);
        }
        else if (keyword == Statement.SectionEnd)
        {
            if (_section is null)
            {
                Error(statement.Start, "ENDSEC; closes no section.");
            }

            Leave(statement.Start);
        }
        else if (Statement.IsMarker(keyword))
        {
            Enter(statement);
        }
        else if (_section == Statement.Header || (!_hasData && Statement.IsFileEntry(keyword)))
        {
            HeaderEntries.Add(statement);
        }
        else
        {
            string message = $"{keyword}(...) has no instance name, such as #1=, before it.";
            var note = SyntaxNote.Error(statement.Start, SyntaxRules.Record, message);
            _index.Notes.Add(note with { IsSkippedText = true });
        }
    }

    private void Enter(Statement statement)
    {
        if (_section is not null)
        {
            Error(statement.Start, $"The {_section} section is not closed with ENDSEC;.");
            Leave(statement.Start);
        }

        if (statement.Keyword is Statement.Data or Statement.FileEnd)
        {
            CheckNoRecordsOutside(statement.Start);
        }

        if (Statement.IsUnreadSection(statement.Keyword))
        {
            string message = $"The {statement.Keyword} section is kept but not read.";
            _index.Notes.Add(SyntaxNote.Warning(statement.Start, SyntaxRules.Section, message));
        }

        _section = statement.Keyword == Statement.FileEnd ? null : statement.Keyword;
        _hasData |= _section == Statement.Data;
        _hasHeader |= _section == Statement.Header;
    }

    private void Leave(long offset)
    {
        if (_section == Statement.Data)
        {
            DataEnd = offset;
            _accountedUpTo = offset;
        }
        else if (_section == Statement.Header)
        {
            HeaderEnd = offset;
        }

        _section = null;
    }

    private void CheckNoRecordsOutside(long offset)
    {
        int first = _index.RowsBefore(_accountedUpTo);
        if (first < _index.RowsBefore(offset))
        {
            Error(_index.Offsets[first], $"#{_index.Ids[first]} stands outside a DATA section.");
        }

        _accountedUpTo = offset;
    }

    private void Error(long offset, string message) =>
        _index.Notes.Add(SyntaxNote.Error(offset, SyntaxRules.Section, message));
}
