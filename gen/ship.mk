# `make install`, `install-links`, `install-lex-links`, `uninstall`, `dist` and `amalgamation`.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions
INSTALL ?= install

VERSION := $(shell sed -n 's/.*PICI_VERSION "\(.*\)"/\1/p' gen/base/version.h)
LIBY := $(BUILD)/liby.a
LIBFL := $(BUILD)/libfl.a
LINK_NAMES := bison yacc
LEX_LINK_NAMES := flex lex

.PHONY: install install-links install-lex-links uninstall dist amalgamation

all test-programs: $(LIBY) $(LIBFL)

$(LIBY): $(patsubst %.c,$(BUILD)/%.o,$(wildcard runtime/liby/*.c))
	$(ARCHIVE) $^

$(LIBFL): $(patsubst %.c,$(BUILD)/%.o,$(wildcard runtime/libfl/*.c))
	$(ARCHIVE) $^

install: $(PICI) $(LIBY) $(LIBFL)
	mkdir -p '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(LIBDIR)' '$(DESTDIR)$(MANDIR)/man1' \
	    '$(DESTDIR)$(COMPLETIONDIR)'
	$(INSTALL) -m 755 $(PICI) '$(DESTDIR)$(BINDIR)/pici$(EXE)'
	$(INSTALL) -m 644 docs/pici.1 '$(DESTDIR)$(MANDIR)/man1/pici.1'
	$(INSTALL) -m 644 gen/cli/completion.bash '$(DESTDIR)$(COMPLETIONDIR)/pici'
	$(INSTALL) -m 644 $(LIBY) '$(DESTDIR)$(LIBDIR)/libpici-y.a'
	$(INSTALL) -m 644 $(LIBFL) '$(DESTDIR)$(LIBDIR)/libpici-fl.a'
	@$(call make_link,libpici-y.a,$(LIBDIR)/liby.a) || true

install-links: install
	@$(foreach name,$(LINK_NAMES),$(call make_link,pici$(EXE),$(BINDIR)/$(name)$(EXE)) &&) true

install-lex-links: install
	@$(foreach name,fl l,$(call make_link,libpici-fl.a,$(LIBDIR)/lib$(name).a) || true;)
	@$(foreach name,$(LEX_LINK_NAMES),$(call make_link,pici$(EXE),$(BINDIR)/$(name)$(EXE)) &&) true

uninstall:
	@$(foreach name,$(LINK_NAMES) $(LEX_LINK_NAMES), \
	    $(call remove_link,pici$(EXE),$(BINDIR)/$(name)$(EXE));)
	@$(foreach name,fl l,$(call remove_link,libpici-fl.a,$(LIBDIR)/lib$(name).a);)
	@$(call remove_link,libpici-y.a,$(LIBDIR)/liby.a)
	rm -f '$(DESTDIR)$(BINDIR)/pici$(EXE)' '$(DESTDIR)$(MANDIR)/man1/pici.1' \
	    '$(DESTDIR)$(COMPLETIONDIR)/pici' '$(DESTDIR)$(LIBDIR)/libpici-y.a' \
	    '$(DESTDIR)$(LIBDIR)/libpici-fl.a'

# The names that Bison and flex install are links, so that their files are never replaced or removed.
is_link = [ "$$(readlink '$(DESTDIR)$(2)')" = $(1) ]
make_link = { $(is_link) || ln -s $(1) '$(DESTDIR)$(2)' 2>/dev/null || \
    { echo '$(DESTDIR)$(2) belongs to another program, and is left as it is' >&2; false; }; }
remove_link = if $(is_link); then rm -f '$(DESTDIR)$(2)'; fi

DIST_NAME := pici-$(VERSION)
DIST_DIR ?= .
DIST_TOP := $(wildcard .ci .clang-* .gitignore Makefile README.md docs gen runtime samples \
                       templates tests)

# In a clone, only what git tracks goes in.
dist:
	rm -rf $(BUILD)/dist
	mkdir -p $(BUILD)/dist/$(DIST_NAME)
	if [ -e .git ]; then git ls-files; else find $(DIST_TOP) ! -type d; fi >$(BUILD)/dist/files
	tar -cf $(BUILD)/dist/files.tar -T $(BUILD)/dist/files
	tar -xf $(BUILD)/dist/files.tar -C $(BUILD)/dist/$(DIST_NAME)
	tar -czf '$(DIST_DIR)/$(DIST_NAME).tar.gz' -C $(BUILD)/dist $(DIST_NAME)
	rm -rf $(BUILD)/dist

amalgamation: $(BUILD)/pici.c

# gen/system comes last, so that the macros of the system's headers touch no other file.
JOINED := $(filter-out gen/system/%,$(SOURCES)) gen/main.c $(BUILD)/embedded.c \
          $(filter gen/system/%,$(SOURCES))

$(BUILD)/pici.c: gen/tools/amalgamate.awk $(wildcard gen/*.h gen/*/*.h gen/*/*/*.h) $(JOINED)
	$(call step,JOIN) awk -v version=$(VERSION) -f $< $(JOINED) >$@
